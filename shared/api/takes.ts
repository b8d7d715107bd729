import { z } from 'zod';
import { capture } from '../audio/capture.ts';
import type { Flag } from '../audio/checks/flags.ts';
import type { Edit } from '../audio/edit.ts';
import { lineId, type Verdict } from '../script/decision.ts';

export const takeId = z.uuid();

export interface TakeView {
  id: string;
  line: string;
  actor: string;
  /** The words it was read against. */
  text: string;
  /** Seconds, as stored. */
  duration: number;
  /** ISO 8601. */
  createdAt: string;
  /** The name of the file it came from; null if it was recorded here. */
  fileName: string | null;
  verdict: Verdict | null;
  binned: boolean;
  flags: Flag[];
  /** It looks like an accidental tap, and nobody has picked it. */
  slip: boolean;
  /** Someone's edit, or else the automatic trim. */
  edit: Edit;
  edited: boolean;
}

/** The page names a recording, so that it can send sound before any answer and repeat a request. */
export const recordingStart = z.object({
  id: takeId,
  line: lineId,
  sampleRate: z.int().min(8000).max(384_000),
  channels: z.int().min(1).max(8),
  startKey: capture.shape.startKey.default(null),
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
