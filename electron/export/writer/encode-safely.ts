import { CEILING } from '../../../shared/audio/mastering/master.ts';
import { truePeakOf } from '../../../shared/audio/mastering/true-peak.ts';
import type { Pcm } from '../../../shared/audio/pcm.ts';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import type { ClipSource } from './clip-source.ts';
import { renderClip } from './render-clip.ts';
import type { Transcoder } from './transcode.ts';

/** In dBTP: -1, less what two true-peak meters can disagree by. */
const HIGHEST_PEAK = -1.1;
/** Decibels allowed for encoding to add to a peak. Speech gains about 0.3. */
const OVERSHOOT = 1;
/** Flat-topped waves gain up to 3 dB, so a peak is also allowed this far above the loudest moment. */
const DENSE_OVERSHOOT = 7;
const MOMENT_SECONDS = 0.005;
/** Decibels. It doubles with each try, because a new encoding overshoots in new places. */
const FIRST_RETREAT = 0.25;

export interface EncodedClip {
  bytes: Uint8Array;
  /** How many LU it stays below its goal. */
  shortfall: number;
}

/** The RMS level, in dBFS. */
function loudestMoment({ samples, sampleRate }: Pcm): number {
  const length = Math.round(MOMENT_SECONDS * sampleRate);
  let most = 0;
  for (let start = 0; start < samples.length; start += length) {
    let energy = 0;
    for (let i = start, end = Math.min(start + length, samples.length); i < end; i++) {
      energy += (samples[i] ?? 0) ** 2;
    }
    most = Math.max(most, energy);
  }
  return 10 * Math.log10(most / length);
}

/** Encodes clips. One that comes near the peak limit is decoded, and made again if it is over. */
export async function encodeSafely<Clip extends { source: ClipSource; format: AudioFormat }>(
  clips: Clip[],
  transcoder: Transcoder,
): Promise<[Clip, EncodedClip][]> {
  const all = clips.map((clip, slot) => ({
    clip,
    slot,
    ceiling: CEILING,
    peak: 0,
    shortfall: 0,
    isNear: false,
  }));
  for (let open = all, retreat = FIRST_RETREAT; open.length > 0; retreat *= 2) {
    const encodings = open.map((attempt) => {
      const { source, format } = attempt.clip;
      const sound = renderClip(source, format, attempt.ceiling);
      attempt.shortfall = sound.shortfall;
      attempt.peak = truePeakOf(sound.samples);
      const worst = Math.max(attempt.peak + OVERSHOOT, loudestMoment(sound) + DENSE_OVERSHOOT);
      attempt.isNear ||= source.mastering !== null && worst > HIGHEST_PEAK;
      return transcoder.encoding(attempt.slot, sound, format);
    });
    await transcoder.run(encodings);

    const near = open.filter(({ isNear }) => isNear);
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
