import { z } from 'zod';
import type { Analysis } from '../../shared/audio/checks/analysis.ts';
import { span } from '../../shared/audio/edit.ts';
import { change, lineId } from '../../shared/script/decision.ts';

/** Leaves room to count on from any stamp without losing precision. */
const stamp = z
  .int()
  .min(0)
  .max(2 ** 52);
const audioHash = z.string().regex(/^[0-9a-f]{64}$/);
const place = z.object({ start: z.number(), end: z.number() });

const scene = z.object({ id: z.string(), path: z.array(z.string()), sortKey: z.string(), stamp });

const line = z.object({
  id: lineId,
  scene: z.string(),
  order: z.number(),
  origin: z.string(),
  entry: z.string(),
  speaker: z.string().nullable(),
  text: z.string(),
  placeholders: z.array(place.extend({ note: z.string() })),
  source: z.string(),
  hints: z.array(z.string()),
  unvoiceable: z.string().nullable(),
  optional: z.boolean(),
  address: z.record(z.string(), z.unknown()),
  gone: z.boolean(),
  stamp,
});

const analysis: z.ZodType<Analysis> = z.looseObject({
  trim: span,
  speech: z.array(place.extend({ db: z.number() })),
  noiseDb: z.number(),
  clipped: z.array(place),
  cutOff: z.array(place),
  dropouts: z.array(place),
});

const take = z.object({
  id: z.uuid(),
  line: lineId,
  text: z.string(),
  solo: z.boolean(),
  actor: z.string(),
  hash: audioHash,
  sampleRate: z.int().positive(),
  frames: z.int().positive(),
  analysis,
  fileName: z.string().nullable(),
  createdAt: z.string(),
  stamp,
});

const decision = change.and(z.object({ id: z.uuid(), author: z.string(), stamp }));

/** Rows of the project's tables, as they travel. */
export const facts = z.object({
  scenes: z.array(scene),
  lines: z.array(line),
  takes: z.array(take),
  decisions: z.array(decision),
});
export type Facts = z.infer<typeof facts>;

/** The hash of the audio file that an item's value names. */
export function attachmentOf(value: unknown): string | undefined {
  return audioHash.safeParse((Object(value) as { attachment?: unknown }).attachment).data;
}

/** The hashes of all audio that the facts need: takes, and files attached to items. */
export function audioOf({ takes, decisions }: Facts): Set<string> {
  const attached = decisions.flatMap(
    ({ kind, value }) => (kind === 'item' && attachmentOf(value)) || [],
  );
  return new Set([...takes.map(({ hash }) => hash), ...attached]);
}
