import { z } from 'zod';
import { lineId, shortText } from '../script/decision.ts';
import type { SpokenText } from '../script/spoken-text.ts';
import { recordingStart } from './takes.ts';

export const splitId = z.uuid();

/** The most sound that is served at once, in seconds. It is also the most that a take holds. */
export const LONGEST_STRETCH = 600;

/** The longest recording that can be split. */
export const MOST_HOURS = 12;

const seconds = z.number().min(0).max(86_400);

/** A part of a long recording, as its review stands. Regions are in order and do not overlap. */
export const region = z.object({
  id: z.int().min(0),
  start: seconds,
  end: seconds,
  line: lineId.nullable(),
  /** The engine says `doubtful` or `confident`, and a person `confirmed` or `discarded`. */
  state: z.enum(['doubtful', 'confident', 'confirmed', 'discarded']),
  runnersUp: z.array(lineId),
});
export type Region = z.infer<typeof region>;

/** A doubtful match never becomes a take until someone confirms it. */
export function becomesTake(part: Region): part is Region & { line: string } {
  return part.line !== null && (part.state === 'confident' || part.state === 'confirmed');
}

export const splitSource = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('file'), name: z.string().max(1000), bytes: z.int().min(0) }),
  recordingStart.pick({ sampleRate: true, channels: true }).extend({ kind: z.literal('live') }),
]);

export const splitStart = z.object({
  id: splitId,
  page: recordingStart.shape.page,
  /** Null for every line of this copy. */
  speaker: shortText.nullable(),
  source: splitSource,
  /** The line at which a hands-free reading begins. */
  firstLine: lineId.optional(),
});
export type SplitStart = z.infer<typeof splitStart>;

export const stretch = z
  .object({ start: z.coerce.number().pipe(seconds), end: z.coerce.number().pipe(seconds) })
  .refine(({ start, end }) => end > start && end - start <= LONGEST_STRETCH + 1);

export interface SplitSummary {
  id: string;
  name: string;
  speaker: string | null;
  /** It was recorded hands-free, so there is no other copy. */
  live: boolean;
  firstLine?: string | undefined;
  /** `incomplete` is a file that has not been copied to its end. */
  stage: 'incomplete' | 'unmatched' | 'review' | 'accepted';
  /** Seconds. Null for a file that has not been read yet. */
  duration: number | null;
}

export interface ScriptEntry extends SpokenText {
  id: string;
  speaker: string | null;
}

export interface SplitReview extends SplitSummary {
  duration: number;
  /** False if the script's language is not supported. */
  matched: boolean;
  peaksPerSecond: number;
  regions: Region[];
  /** In reading order. Every line that a region names is among them. */
  lines: ScriptEntry[];
}

export interface Prompt extends ScriptEntry {
  /** What someone else says just before it. */
  cue: ScriptEntry | null;
  opensScene: boolean;
}
