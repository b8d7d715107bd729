import { z } from 'zod';
import { shortText } from '../script/decision.ts';
import { count } from '../text/count.ts';
import { exportRequest, type ExportReport } from './export.ts';
import { filePath } from './files.ts';

export const installRequest = exportRequest
  .omit({ folder: true, zip: true })
  .extend({ gameFolder: filePath });
export type InstallRequest = z.infer<typeof installRequest>;

export interface InstallReport extends ExportReport {
  /** The game's own file that was changed, if one was. */
  edit: { file: string; backup: string } | null;
  nextStep: string;
}

export const adoptRequest = z.object({
  folder: filePath,
  approve: z.boolean(),
  /** Who recorded the mod. Empty for the user's own name. */
  actor: shortText,
  dryRun: z.boolean(),
});
export type AdoptRequest = z.infer<typeof adoptRequest>;

export interface AdoptReport {
  dryRun: boolean;
  /** Lines that the mod has a file for. */
  lines: number;
  newTakes: number;
  /** Lines whose sound the project had already. */
  known: number;
  /** Lines for which the mod has differing files. */
  contested: number;
  separated: number;
  /** Lines that keep another take, which was approved here. */
  keptApproved: number;
  /** Lines that the mod left silent, and that share a recording with one that it voiced. */
  alsoVoiced: number;
  notes: string[];
  warnings: string[];
  /** Paths are relative to the mod. */
  leftOut: { reason: string; files: string[] }[];
  /** Why some files could not be read. */
  failures: string[];
}

/** The report's figures in words, the same in every door. The first is the headline. */
export function adoptionSummary(report: AdoptReport): [string, ...string[]] {
  const { dryRun, newTakes, lines } = report;
  const figures: [number, string][] = [
    [report.known, 'Already in the project'],
    [
      report.contested,
      'Several differing files, all kept, with the one that the game plays picked',
    ],
    [report.separated, 'Same words as another line but another sound, so recorded separately'],
    [report.alsoVoiced, 'Silent in the mod, but sharing the recording of a line that it voices'],
    [report.keptApproved, 'Another take is approved here, and stays picked'],
  ];
  return [
    `${dryRun ? 'Would add' : 'Added'} ${count(newTakes, 'take')}. The mod voices ${count(lines, 'line')}.`,
    ...figures.flatMap(([amount, what]) =>
      amount > 0 ? `${what}: ${count(amount, 'line')}.` : [],
    ),
    ...report.notes,
  ];
}
