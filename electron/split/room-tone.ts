import type { Pcm } from '../../shared/audio/pcm.ts';

/** Seconds on each side of a part. The checks and the noise reduction learn the room from them. */
export const ROOM_TONE = 0.4;
const BLOCK_SECONDS = 0.02;
/** Power ratios: 8 dB over the quietest moment, and 15 dB under the loudest. */
const STEADY = 6;
const QUIET = 1 / 30;

/**
 * The samples from `from` to `to`, and those on each side up to the first sound. It depends on
 * nothing but the recording, so a part gives the same take whatever else is accepted with it.
 */
export function withRoomTone({ sampleRate, samples }: Pcm, from: number, to: number): Pcm {
  const block = Math.round(BLOCK_SECONDS * sampleRate);
  const powerAt = (start: number): number => {
    let [sum, squares] = [0, 0];
    for (const sample of samples.subarray(start, start + block)) {
      sum += sample;
      squares += sample * sample;
    }
    return Math.max(0, squares / block - (sum / block) ** 2);
  };
  const powers = Float64Array.from({ length: samples.length / block }, (_, i) =>
    powerAt(i * block),
  );
  const [quietest = 0, loudest = 0] = [
    powers.sort()[Math.min(4, powers.length >> 4)],
    powers.at(-1),
  ];
  const limit = Math.min(quietest * STEADY, loudest * QUIET);
  let [start, end] = [from, to];
  while (start >= block && powerAt(start - block) <= limit) start -= block;
  while (end + block <= samples.length && powerAt(end) <= limit) end += block;
  // A word starts and ends more softly than the limit.
  if (start >= block) start = Math.min(from, start + 3 * block);
  if (end + block <= samples.length) end = Math.max(to, end - 3 * block);
  return { sampleRate, samples: samples.slice(start, end) };
}
