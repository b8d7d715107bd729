import { z } from 'zod';
import { lineId, type Verdict } from '../script/decision.ts';

export const takeId = z.uuid();

export interface TakeView {
  id: string;
  line: string;
  actor: string;
  /** The words it was read against. */
  text: string;
  /** Seconds. */
  duration: number;
  /** ISO 8601. */
  createdAt: string;
  /** The name of the file it came from; null if it was recorded here. */
  fileName: string | null;
  verdict: Verdict | null;
  binned: boolean;
  /** Names of the checks it failed. */
  flags: string[];
}

/** The page names a recording, so that it can send sound before any answer and repeat a request. */
export const recordingStart = z.object({
  id: takeId,
  line: lineId,
  sampleRate: z.int().min(8000).max(384_000),
  channels: z.int().min(1).max(8),
  /** The page that makes it. A recording whose page has gone is unfinished. */
  page: z.uuid(),
});
export type RecordingStart = z.infer<typeof recordingStart>;

export interface UnfinishedRecording {
  id: string;
  line: string;
  text: string;
  /** Seconds. */
  duration: number;
}
