import { z } from 'zod';
import type { Flag } from '../audio/checks/flags.ts';
import { lineId } from '../script/decision.ts';
import type { LineRow } from './script.ts';
import { takeId } from './takes.ts';

/** A verdict names its take, so that it cannot land on one that arrived in the meantime. */
export const takeOnLine = z.object({ line: lineId, take: takeId });
export type TakeOnLine = z.infer<typeof takeOnLine>;

/** A stretch of the queue, so that a long one starts at once and never holds up a sound. */
export const queuePart = z.object({
  after: lineId.optional(),
  limit: z.int().positive().optional(),
});
export type QueuePart = z.infer<typeof queuePart>;

export interface QueueRow extends LineRow {
  /** The checks that its picked take fails. */
  flags: Flag[];
}

/** A recording that a bulk action would reach. */
export interface BatchEntry extends TakeOnLine {
  approved: boolean;
  /** It fails no check, and was read against today's words. */
  passed: boolean;
}

export interface SceneLine extends LineRow {
  /** Set where a player meets only one of several lines. `place` counts from 1. */
  alternative: { place: number; of: number } | null;
}

export interface SceneScript {
  id: string;
  path: string[];
  note: string;
  lines: SceneLine[];
}
