import { hear } from '../../shared/audio/matching/bursts.ts';
import { Listener } from '../../shared/audio/matching/listener.ts';
import { isWordless, referenceOf } from '../../shared/audio/matching/reference.ts';
import { FRAMES_PER_SECOND, spectrogramOf } from '../../shared/audio/matching/spectrogram.ts';
import { voiceFor } from '../../shared/audio/matching/voice-choice.ts';
import { durationOf, type Pcm } from '../../shared/audio/pcm.ts';
import { synthesiserFor } from './espeak.ts';

const LONGEST_SECONDS = 60;
/** One word, with nothing else of the voice to go by, says too little. */
const FEWEST_FRAMES = 0.6 * FRAMES_PER_SECOND;
/** In allowances: how well the neighbour must fit a frame, and its lead per frame and in all. */
const FIT = 0.15;
const LEAD = 0.5;
const TOTAL_LEAD = 50;

/**
 * The neighbour that a take fits clearly better than its own line's `text`. Null if there is none,
 * or if the language, given as a tag, is not supported. It computes, so call it in a worker.
 */
export async function wrongLine<Line extends { id: string; text: string }>(
  pcm: Pcm,
  text: string,
  neighbours: readonly Line[],
  language: string,
): Promise<Line | null> {
  const others = neighbours.filter((neighbour) => neighbour.text !== text);
  const texts = [text, ...others.map((other) => other.text)];
  const voice = voiceFor(language, texts);
  if (voice === null || others.length === 0 || durationOf(pcm) > LONGEST_SECONDS) return null;
  const sound = spectrogramOf(pcm);
  const hearing = hear(sound);
  const frames = hearing.bursts.reduce((sum, { from, to }) => sum + to - from, 0);
  if (frames < FEWEST_FRAMES) return null;

  const reference = referenceOf(texts, await synthesiserFor(voice));
  if (reference.lines.every(isWordless)) return null;
  const listener = new Listener(sound, hearing, reference);
  const [own = 0, ...rivals] = listener
    .alignEach(hearing.bursts, reference.lines)
    .map((alignment, i) =>
      reference.lines[i]?.length === 0
        ? 0
        : (alignment?.evidence ?? -Infinity) / listener.allowance,
    );
  const best = Math.max(...rivals);
  const isClear = best > FIT * frames && best - own > Math.max(LEAD * frames, TOTAL_LEAD);
  return isClear ? (others[rivals.indexOf(best)] ?? null) : null;
}
