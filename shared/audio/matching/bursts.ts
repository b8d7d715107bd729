import { decibelsOf } from '../checks/decibels.ts';
import { BANDS, FRAMES_PER_SECOND, framesIn, powerAt, type Spectrogram } from './spectrogram.ts';

/** Frames, up to but without `to`. */
export interface Stretch {
  from: number;
  to: number;
}

/** Speech between two pauses. A take is one burst or several. */
export interface Burst extends Stretch {
  /** With the faint sounds at its ends, such as a final "s". Never overlaps another burst's. */
  audible: Stretch;
}

export interface Hearing {
  bursts: Burst[];
  /** The room's power in each band. */
  noise: Float64Array;
}

const frames = (seconds: number): number => Math.round(seconds * FRAMES_PER_SECOND);

const PAUSE = frames(0.18);
const SHORTEST = frames(0.075);
const LONGEST = frames(20);
/** A faint sound belongs to a burst across a silence this long, and up to this far from it. */
const CLOSURE = frames(0.14);
/** A brief word, such as "if" or "a", does so across a longer one. */
const HESITATION = frames(0.35);
const REACH = frames(0.55);
/** Decibels over the room. */
const DISTINCT = 9;
const AUDIBLE = 5;
/** Decibels under the loudest sound nearby, below which there is only echo and breath. */
const BODY_RANGE = 28;
const EDGE_RANGE = 48;
/** Decibels under the usual burst: a breath or a rustle if it is brief, and never the actor. */
const FAINT = 20;
const DISTANT = 32;
/** Only digital silence and dither lie below. */
const BLANK_DB = -100;
/** Bass, middle and treble, so that hum does not hide an "f", nor hiss an "m". */
const REGISTERS = [0, 7, 18, BANDS];

function powerOf(sound: Spectrogram, frame: number, from: number, to: number): number {
  let power = 0;
  for (let band = from; band < to; band++) power += powerAt(sound, frame, band);
  return power;
}

function quantile(values: Float32Array, share: number): number {
  return values.toSorted()[Math.floor(values.length * share)] ?? -Infinity;
}

/** The room is heard in the quietest stretches that are not digital silence. */
function roomOf(sound: Spectrogram, levels: Float32Array): Float64Array {
  const LENGTH = 8;
  const loudest = Float32Array.from({ length: levels.length / LENGTH }, (_, i) => {
    const stretch = levels.subarray(i * LENGTH, (i + 1) * LENGTH);
    return Math.min(...stretch) > BLANK_DB ? Math.max(...stretch) : NaN;
  });
  const live = loudest.filter((level) => !Number.isNaN(level));
  const limit = quantile(live, 0.04) + 2;
  const noise = new Float64Array(BANDS);
  let count = 0;
  for (let frame = 0; frame < loudest.length * LENGTH; frame++) {
    if (!((loudest[Math.floor(frame / LENGTH)] ?? NaN) <= limit)) continue;
    count++;
    for (let band = 0; band < BANDS; band++) {
      noise[band] = (noise[band] ?? 0) + powerAt(sound, frame, band);
    }
  }
  // Behind a noise gate the quietest sound is speech, and the room is far below it.
  const isGated = live.length < loudest.length * 0.9 && quantile(live, 0.2) > limit + 2;
  return noise.map((power) => 1e-12 + (isGated ? 0 : power / Math.max(1, count)));
}

/** Decibels by which each frame stands above the room, in the register where it does so most. */
function risesOf(sound: Spectrogram, noise: Float64Array): Float32Array {
  const rises = new Float32Array(framesIn(sound));
  for (const [i, to] of REGISTERS.slice(1).entries()) {
    const from = REGISTERS[i] ?? 0;
    const floor = noise.subarray(from, to).reduce((sum, power) => sum + power);
    for (let frame = 0, before = floor; frame < rises.length; frame++) {
      const power = powerOf(sound, frame, from, to);
      rises[frame] = Math.max(rises[frame] ?? 0, decibelsOf((before + power) / 2 / floor));
      before = power;
    }
  }
  return rises;
}

function loudestIn(levels: Float32Array, from: number, to: number): number {
  let loudest = -Infinity;
  for (let i = Math.max(0, from); i < Math.min(to, levels.length); i++) {
    loudest = Math.max(loudest, levels[i] ?? 0);
  }
  return loudest;
}

/** Sound that never pauses is cut at its quietest moments, so that no search grows with it. */
function shortened({ from, to }: Stretch, levels: Float32Array): Stretch[] {
  const pieces: Stretch[] = [];
  let start = from;
  while (to - start > LONGEST) {
    const middle = levels.subarray(start + LONGEST / 4, start + (LONGEST * 3) / 4);
    const cut = start + LONGEST / 4 + middle.indexOf(Math.min(...middle));
    pieces.push({ from: start, to: cut });
    start = cut;
  }
  return [...pieces, { from: start, to }];
}

function bodiesOf(levels: Float32Array, rises: Float32Array): Stretch[] {
  const runs: (Stretch & { loud: number })[] = [];
  for (let frame = 0; frame < levels.length; frame++) {
    const level = levels[frame] ?? 0;
    if ((rises[frame] ?? 0) < DISTINCT || level < BLANK_DB + 20) continue;
    if (level < loudestIn(levels, frame - frames(0.6), frame + frames(0.6)) - BODY_RANGE) continue;
    const last = runs.at(-1);
    if (last && frame - last.to < PAUSE) {
      last.to = frame + 1;
      last.loud++;
    } else runs.push({ from: frame, to: frame + 1, loud: 1 });
  }
  const held = runs.filter(({ loud }) => loud >= SHORTEST);
  const peaks = Float32Array.from(held, ({ from, to }) => loudestIn(levels, from, to));
  const usual = quantile(peaks, 0.75);
  return held
    .filter(
      ({ from, to }, i) => (peaks[i] ?? 0) > usual - (to - from < frames(0.6) ? FAINT : DISTANT),
    )
    .flatMap((run) => shortened(run, levels));
}

export function hear(sound: Spectrogram): Hearing {
  const levels = new Float32Array(framesIn(sound)).map((_, frame) =>
    decibelsOf(powerOf(sound, frame, 0, BANDS)),
  );
  const noise = roomOf(sound, levels);
  const rises = risesOf(sound, noise);
  const bodies = bodiesOf(levels, rises);
  let taken = 0;
  const bursts = bodies.map(({ from, to }, i): Burst => {
    const loudest = loudestIn(levels, from, to);
    const reach = (edge: number, step: number, room: number): number => {
      let last = 0;
      for (let n = 1; n <= Math.min(REACH, room) && n - last <= HESITATION; n++) {
        const frame = edge + n * step;
        const faintest = loudest - (n - last <= CLOSURE ? EDGE_RANGE : BODY_RANGE);
        if ((rises[frame] ?? 0) >= AUDIBLE && (levels[frame] ?? 0) > faintest) last = n;
      }
      return last;
    };
    const next = bodies[i + 1];
    const after = next ? (next.from - to) * 0.7 : levels.length - to;
    const audible = {
      from: from - reach(from, -1, from - taken),
      to: to + reach(to - 1, 1, after),
    };
    taken = audible.to;
    return { from, to, audible };
  });
  return { bursts, noise };
}
