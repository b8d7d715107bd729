import { durationOf, type Pcm } from '../pcm.ts';
import {
  ABSOLUTE_GATE,
  blocksOf,
  gatedLoudness,
  RELATIVE_GATE,
  weightedSteps,
} from './loudness.ts';

/** Integrated loudness in LUFS; -Infinity for silence. */
export function loudnessOf(pcm: Pcm): number {
  return gatedLoudness(blocksOf(weightedSteps(pcm), durationOf(pcm)), ABSOLUTE_GATE, RELATIVE_GATE);
}
