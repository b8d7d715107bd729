import { durationOf, type Pcm } from '../pcm.ts';
import { fromDecibels } from './decibels.ts';
import { amplify } from './limiter.ts';
import {
  ABSOLUTE_GATE,
  blocksOf,
  gatedLoudness,
  RELATIVE_GATE,
  weightedSteps,
} from './loudness.ts';

/** Decibels added to make up for what the limiter takes. More would only crush the voice. */
const MAX_MAKE_UP = 18;
const MAX_PASSES = 8;
/** The rest are in LU. */
const CLOSE_ENOUGH = 0.15;
/** Stands in for the endless shortfall of silence. */
const INAUDIBLE = 99;
const GATE_DOUBT = 0.2;
const PADDING_LEEWAY = 0.6;

export interface LevelGoal {
  /** LUFS. */
  loudness: number;
  /** dBTP. */
  ceiling: number;
  /** Decibels. */
  maxGain: number;
  /** Seconds of silence that will follow in the file. */
  padEnd: number;
}

export interface Levelled extends Pcm {
  /** How many LU it stays below its goal: 0 if it is as good as there. */
  shortfall: number;
}

/** What a meter will read once these blocks are at `target`, less the gain that takes them there. */
function reading(blocks: number[], target: number): number {
  const gate = gatedLoudness(blocks, -Infinity, RELATIVE_GATE) + ABSOLUTE_GATE - target;
  const at = (relative: number): number =>
    gatedLoudness(blocks, target > ABSOLUTE_GATE - RELATIVE_GATE ? gate : -Infinity, relative);
  // Encoding can tip a block that lies on the gate either way, which shows in a short line.
  return (at(RELATIVE_GATE - GATE_DOUBT) + at(RELATIVE_GATE + GATE_DOUBT)) / 2;
}

/** Silence after an abrupt end lowers a meter's reading. It counts only as far as it has to. */
function measure(pcm: Pcm, { loudness, padEnd }: LevelGoal): number {
  const steps = weightedSteps(pcm);
  const bare = reading(blocksOf(steps, durationOf(pcm)), loudness);
  if (padEnd === 0) return bare;
  const padded = reading(blocksOf(steps, durationOf(pcm) + padEnd), loudness);
  return Math.min(Math.max(bare, padded - PADDING_LEEWAY), padded + PADDING_LEEWAY);
}

/** Plain gain to the goal. If that needs the limiter, the gain rises until the goal is met again. */
export function level(pcm: Pcm, goal: LevelGoal): Levelled {
  const wanted = goal.loudness - measure(pcm, goal);
  const most = Math.min(goal.maxGain, wanted + MAX_MAKE_UP);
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
