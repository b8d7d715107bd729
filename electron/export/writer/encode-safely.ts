import { CEILING } from '../../../shared/audio/mastering/master.ts';
import { truePeakOf } from '../../../shared/audio/mastering/true-peak.ts';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import type { ClipSource } from './clip-source.ts';
import { renderClip } from './render-clip.ts';
import type { Transcoder } from './transcode.ts';

/** In dBTP: -1, less what two true-peak meters can disagree by. */
const HIGHEST_PEAK = -1.1;
/** Decibels that resampling and encoding are never seen to add to a peak. */
const SAFE_MARGIN = 2.5;
/** Decibels. It doubles with each try, because a new encoding overshoots in new places. */
const FIRST_RETREAT = 0.25;

export interface EncodedClip {
  bytes: Uint8Array;
  /** How many LU it stays below its goal. */
  shortfall: number;
}

/** Encodes clips. One that comes near the peak limit is decoded, and made again if it is over. */
export async function encodeSafely<Clip extends { source: ClipSource; format: AudioFormat }>(
  clips: Clip[],
  transcoder: Transcoder,
): Promise<[Clip, EncodedClip][]> {
  const all = clips.map((clip, slot) => ({ clip, slot, ceiling: CEILING, peak: 0, shortfall: 0 }));
  for (let open = all, retreat = FIRST_RETREAT; open.length > 0; retreat *= 2) {
    const encodings = open.map((attempt) => {
      const { source, format } = attempt.clip;
      const sound = renderClip(source, format, attempt.ceiling);
      attempt.shortfall = sound.shortfall;
      attempt.peak = source.mastering ? truePeakOf(sound.samples) : -Infinity;
      return transcoder.encoding(attempt.slot, sound, format);
    });
    await transcoder.run(encodings);

    const near = open.filter(({ peak }) => peak > HIGHEST_PEAK - SAFE_MARGIN);
    await transcoder.run(near.map(({ slot, clip }) => transcoder.decoding(slot, clip.format)));
    open = [];
    for (const attempt of near) {
      const excess = truePeakOf(transcoder.decoded(attempt.slot)) - HIGHEST_PEAK;
      if (excess <= 0) continue;
      attempt.ceiling = Math.min(attempt.ceiling, attempt.peak) - excess - retreat;
      open.push(attempt);
    }
  }
  return all.map(({ clip, slot, shortfall }) => [
    clip,
    { bytes: transcoder.encoded(slot), shortfall },
  ]);
}
