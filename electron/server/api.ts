import type { z } from 'zod';
import { attachmentCalls } from './calls/attachment-calls.ts';
import { backupCalls } from './calls/backup-calls.ts';
import type { Call } from './calls/call.ts';
import { deliveryCalls } from './calls/delivery-calls.ts';
import { editorCalls } from './calls/editor-calls.ts';
import { exportCalls } from './calls/export-calls.ts';
import { installCalls } from './calls/install-calls.ts';
import { itemCalls } from './calls/item-calls.ts';
import { logCalls } from './calls/log-calls.ts';
import { projectCalls } from './calls/project-calls.ts';
import { reviewCalls } from './calls/review-calls.ts';
import { scriptCalls } from './calls/script-calls.ts';
import { sheetCalls } from './calls/sheet-calls.ts';
import { smapiCalls } from './calls/smapi-calls.ts';
import { soundCalls } from './calls/sound-calls.ts';
import { splitCalls } from './calls/split-calls.ts';
import { studioCalls } from './calls/studio-calls.ts';
import { takeCalls } from './calls/take-calls.ts';
import { teamCalls } from './calls/team-calls.ts';

/** Each is served at `POST /api/calls/<name>`. */
export const CALLS = {
  ...studioCalls,
  ...projectCalls,
  ...scriptCalls,
  ...takeCalls,
  ...editorCalls,
  ...itemCalls,
  ...logCalls,
  ...attachmentCalls,
  ...installCalls,
  ...teamCalls,
  ...reviewCalls,
  ...sheetCalls,
  ...deliveryCalls,
  ...splitCalls,
  ...backupCalls,
  ...soundCalls,
  ...exportCalls,
  ...smapiCalls,
};

/** The whole boundary, as the page sees it. */
export type Api = {
  [Name in keyof typeof CALLS]: (typeof CALLS)[Name] extends Call<infer Input, infer Output>
    ? { input: z.input<Input>; output: Output }
    : never;
};
