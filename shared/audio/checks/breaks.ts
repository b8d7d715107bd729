import type { Span } from '../edit.ts';
import { durationOf, type Pcm } from '../pcm.ts';
import { decibelsOf, powerOf } from './decibels.ts';
import { BLANK_DB, type Envelope } from './envelope.ts';

/** The level between two times, without any DC offset. */
function levelBetween({ samples, sampleRate }: Pcm, start: number, end: number): number {
  const part = samples.subarray(
    Math.max(0, Math.round(start * sampleRate)),
    Math.round(end * sampleRate),
  );
  const mean = part.reduce((sum, sample) => sum + sample, 0) / part.length;
  return decibelsOf(part.reduce((sum, sample) => sum + (sample - mean) ** 2, 0) / part.length);
}

/** A word that starts or ends naturally is further below the speech than this in its outer 10 ms. */
const CUT_RANGE = 15;
/** Or it is fading: those 10 ms are this much softer than the 20 ms beside them. */
const FADE = 7;
/** Trimming this much from a cut end counts as dealing with it. */
const CUT_SECONDS = 0.1;

/** The ends of the audio that `speech` runs into at full voice. */
export function cutEnds(pcm: Pcm, speech: Span[], speechDb: number, noiseDb: number): Span[] {
  const duration = durationOf(pcm);
  const isCut = (outer: number, inner: number): boolean =>
    levelBetween(pcm, outer, outer + 0.01) >
    Math.max(speechDb - CUT_RANGE, noiseDb + 6, levelBetween(pcm, inner, inner + 0.02) - FADE);
  const ends: Span[] = [];
  if (speech[0]?.start === 0 && isCut(0, 0.01)) ends.push({ start: 0, end: CUT_SECONDS });
  if ((speech.at(-1)?.end ?? 0) > duration - 0.001 && isCut(duration - 0.01, duration - 0.03)) {
    ends.push({ start: Math.max(0, duration - CUT_SECONDS), end: duration });
  }
  return ends;
}

/** The shortest is just under one Web Audio block at 48 kHz. A longer one is a pause. */
const HOLE_SECONDS = { least: 0.0025, most: 0.5 };
/** Decibels below the speech. A hole is not quite empty once it has been dithered or resampled. */
const HOLE_DEPTH = 55;
/**
 * How far below the speech the two edges of a hole may be. A gate or a synthesiser makes holes of
 * its own beside soft sounds, so in their output only a hole at full voice counts.
 */
const EDGE_RANGE = { live: { both: 24, one: 15 }, gated: { both: 5, one: 2 } };
const EDGE_SECONDS = 0.004;

/** Whether the take has 80 ms of faint sound anywhere, which a gate would have removed. */
function isLive({ levels }: Envelope, speechDb: number): boolean {
  let run = 0;
  return levels.some((db) => (run = db > BLANK_DB && db < speechDb - 20 ? run + 1 : 0) >= 8);
}

/** Runs of digital silence that break into speech and out of it with no fade. */
export function holes(pcm: Pcm, envelope: Envelope, speechDb: number): Span[] {
  const { samples, sampleRate } = pcm;
  const empty = Math.sqrt(powerOf(speechDb - HOLE_DEPTH));
  const range = EDGE_RANGE[isLive(envelope, speechDb) ? 'live' : 'gated'];
  const found: Span[] = [];
  for (let i = 0, from = 0; i < samples.length; i++) {
    if (Math.abs(samples[i] ?? 0) <= empty) continue;
    const seconds = (i - from) / sampleRate;
    if (seconds >= HOLE_SECONDS.least && seconds <= HOLE_SECONDS.most) {
      const [start, end] = [from / sampleRate, i / sampleRate];
      const before = speechDb - levelBetween(pcm, start - EDGE_SECONDS, start);
      const after = speechDb - levelBetween(pcm, end, end + EDGE_SECONDS);
      if (Math.max(before, after) < range.both && Math.min(before, after) < range.one) {
        found.push({ start, end });
      }
    }
    from = i + 1;
  }
  return found;
}
