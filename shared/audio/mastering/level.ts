import { durationOf, type Pcm } from '../pcm.ts';
import { fromDecibels } from './decibels.ts';
import { amplify } from './limiter.ts';
import {
  ABSOLUTE_GATE,
  BLOCK_SECONDS,
  blocksOf,
  gatedLoudness,
  RELATIVE_GATE,
  weightedSteps,
} from './loudness.ts';

/** Decibels added to make up for what the limiter takes. More would only crush the voice. */
const MAX_MAKE_UP = 18;
const MAX_PASSES = 8;
/** These four are in LU. */
const CLOSE_ENOUGH = 0.15;
/** Stands in for the endless shortfall of silence. */
const INAUDIBLE = 99;
const GATE_DOUBT = 0.2;
const LEEWAY = 0.4;
/** Seconds. */
const LENGTH_DOUBT = 0.01;

export interface LevelGoal {
  /** LUFS. */
  loudness: number;
  /** dBTP. */
  ceiling: number;
  /** Decibels. A sound that needs more gets this much, and falls short. */
  maxGain: number;
  /** Seconds of silence that will follow in the file. */
  padEnd: number;
}

export interface Levelled extends Pcm {
  /** How many LU it stays below its goal: 0 if it is as good as there. */
  shortfall: number;
}

/** Every loudness that a meter might read for this sound once it is in a file. The first is the likeliest. */
function readings(pcm: Pcm, { loudness, padEnd }: LevelGoal): number[] {
  const steps = weightedSteps(pcm);
  const own = durationOf(pcm);
  // Encoding can gain or lose a last block, and tip one that lies on the gate. A short line shows it.
  const inFile = own + padEnd;
  const lengths =
    inFile < BLOCK_SECONDS ? [own] : [own, inFile - LENGTH_DOUBT, inFile + LENGTH_DOUBT];
  return lengths.flatMap((length) => {
    const blocks = blocksOf(steps, length);
    // The absolute gate belongs after the gain, and must not swallow a target that lies near it.
    const depth = Math.max(loudness - ABSOLUTE_GATE, -2 * RELATIVE_GATE);
    const gate = gatedLoudness(blocks, -Infinity, RELATIVE_GATE) - depth;
    return [0, -GATE_DOUBT, GATE_DOUBT].map((doubt) =>
      gatedLoudness(blocks, gate, RELATIVE_GATE + doubt),
    );
  });
}

/** The likeliest reading, moved only as far as it takes to be near all the others too. */
function measure(pcm: Pcm, goal: LevelGoal): number {
  const all = readings(pcm, goal);
  const [likeliest = -Infinity] = all;
  const [lowest, highest] = [Math.min(...all), Math.max(...all)];
  if (highest - lowest > 2 * LEEWAY) return (lowest + highest) / 2;
  return Math.min(Math.max(likeliest, highest - LEEWAY), lowest + LEEWAY);
}

/** Plain gain to the goal. If that needs the limiter, the gain rises until the goal is met again. */
export function level(pcm: Pcm, goal: LevelGoal): Levelled {
  const wanted = goal.loudness - measure(pcm, goal);
  const most = wanted > goal.maxGain ? goal.maxGain : wanted + MAX_MAKE_UP;
  let gain = Math.min(wanted, most);
  let last: { gain: number; shortfall: number } | null = null;
  for (let pass = 1; ; pass++) {
    const { limited, ...sound } = amplify(pcm, fromDecibels(gain), fromDecibels(goal.ceiling));
    const shortfall = limited ? goal.loudness - measure(sound, goal) : wanted - gain;
    const isBest = Math.abs(shortfall) < CLOSE_ENOUGH || (shortfall > 0 && gain === most);
    if (!limited || isBest || pass === MAX_PASSES) {
      return { ...sound, shortfall: shortfall < CLOSE_ENOUGH ? 0 : Math.min(shortfall, INAUDIBLE) };
    }
    // The harder the limiter works, the less loudness a decibel of gain buys.
    const slope: number = last ? (last.shortfall - shortfall) / (gain - last.gain) : 0.8;
    last = { gain, shortfall };
    gain = Math.min(most, gain + shortfall / Math.min(1, Math.max(0.05, slope)));
  }
}
