import { shortHash } from '../../../text/short-hash.ts';
import type { PlannedFile } from '../../mod-plan.ts';
import { isRecorded, type PackLine, type RecordedLine } from '../pack/readings.ts';
import { blipOf } from './blips.ts';

/** A sound of the pack's own, from which the game picks one blip each time. */
export interface Cue {
  id: string;
  blips: RecordedLine[];
  files: PlannedFile[];
}

/** The hash keeps apart names that differ only in letter case, or in what a file name cannot hold. */
function slugOf(npc: string): string {
  const words = npc.toLowerCase().match(/[a-z\d]+/g) ?? ['npc'];
  return `${words.join('_').slice(0, 40)}_${shortHash(npc)}`;
}

/** By the key of their voice. A voice with no blip to export has none. */
export function cuesOf(lines: PackLine[]): Map<string, Cue> {
  const cues = new Map<string, Cue>();
  for (const [npc, blips] of Map.groupBy(lines.filter(isRecorded), (line) =>
    blipOf(line.address),
  )) {
    if (npc === null) continue;
    const slug = slugOf(npc);
    const files = blips.map(({ clip, order }): PlannedFile => ({
      kind: 'audio',
      path: `assets/blips/${slug}_${order}.wav`,
      clip: clip.id,
      format: { container: 'wav', sampleRate: 44_100, padEnd: 0 },
    }));
    cues.set(npc, { id: `{{ModId}}_Blips_${slug}`, blips, files });
  }
  return cues;
}

/** Its entry in `Data/AudioChanges`. */
export function audioChangeOf({ id, files }: Cue): object {
  return {
    Id: id,
    FilePaths: files.map(({ path }) => `{{AbsoluteFilePath: ${path}}}`),
    Category: 'Sound',
    StreamedVorbis: false,
    Looped: false,
    UseReverb: false,
  };
}
