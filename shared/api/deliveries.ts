import { z } from 'zod';
import { shortText } from '../script/decision.ts';
import { count } from '../text/count.ts';
import { filePath } from './files.ts';

export const deliveryRequest = z.object({
  /** Audio files, folders and zips. */
  paths: z.array(filePath).min(1),
  /** Only these files of a preview, each for its line. Without it, all are matched by name. */
  chosen: z.array(z.object({ file: z.string(), line: z.string() })).optional(),
  /** Without one, whoever is cast as each line's speaker. */
  actor: shortText.optional(),
  approve: z.boolean(),
  dryRun: z.boolean(),
});
export type DeliveryRequest = z.infer<typeof deliveryRequest>;

export interface DeliveredLine {
  id: string;
  speaker: string | null;
  text: string;
}

export interface DeliveredFile {
  /** Its path. That of a file in a zip continues the zip's. */
  file: string;
  /** The path from the chosen folder or zip on. */
  name: string;
  /** `known`: the project or a later file has this sound. `bad`: it cannot be read as audio. */
  outcome: 'new' | 'known' | 'unplaced' | 'bad';
  line: DeliveredLine | null;
  /** Null in a preview of a new file. */
  take: string | null;
  /** Why it is unplaced or bad, as sentences that name the file. */
  problem: string | null;
  /** The first few lines that an unplaced file could be for. */
  candidates: DeliveredLine[];
}

export function deliverySummary(files: readonly DeliveredFile[], dryRun: boolean): string {
  const those = (wanted: DeliveredFile['outcome']): DeliveredFile[] =>
    files.filter(({ outcome }) => outcome === wanted);
  const added = those('new');
  const lines = new Set(added.map(({ line }) => line?.id)).size;
  const rest = [
    [those('known').length, 'already in the project or repeated'] as const,
    [those('unplaced').length, 'could not be placed'] as const,
    [those('bad').length, 'could not be read'] as const,
  ].flatMap(([amount, state]) => (amount > 0 ? [` ${count(amount, 'file')} ${state}.`] : []));
  const takes = lines > 0 ? `${count(added.length, 'take')} to ${count(lines, 'line')}` : 'nothing';
  return `${dryRun ? 'Would add' : 'Added'} ${takes}.${rest.join('')}`;
}

export function newTakesOf(files: readonly DeliveredFile[]): string[] {
  return files.flatMap(({ outcome, take }) => (outcome === 'new' && take !== null ? [take] : []));
}
