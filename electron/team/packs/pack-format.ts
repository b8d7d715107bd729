import { z } from 'zod';
import { packKind } from '../../../shared/api/packs.ts';
import { shortText } from '../../../shared/script/decision.ts';

/** Raise it whenever a pack may hold something that an older Cuebooth would refuse or misread. */
export const PACK_FORMAT = 1;

export const LABEL_NAME = 'pack.json';
export const FACTS_NAME = 'facts.json';

export function audioName(hash: string): string {
  return `audio/${hash}.wav`;
}

export const label = z.object({
  cuebooth: z.int().positive(),
  kind: packKind,
  project: z.object({ id: z.uuid(), name: z.string(), game: z.string(), language: z.string() }),
  from: shortText,
  /** Whom an assignment is for, or whose copy a return comes from. */
  actor: shortText.nullable(),
});
export type Label = z.infer<typeof label>;
