import { z } from 'zod';
import { edit, levelOffset } from '../audio/edit.ts';

export const shortText = z.string().trim().max(200);
const longText = z.string().max(10_000);
export const lineId = z.string().min(1).max(2000);

export const verdict = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('approved') }),
  z.object({
    kind: z.literal('retake'),
    note: longText,
    /** The place that the note is about, in seconds of the stored audio. */
    at: z.number().min(0).optional(),
  }),
]);
export type Verdict = z.infer<typeof verdict>;

/**
 * Everything that people decide, by the kind of thing it is about. Fields are stored by name, so
 * a name is never reused for another meaning.
 */
export const DECIDABLE = {
  /** Its one subject is the empty string. */
  project: z.object({
    name: shortText.min(1),
    author: shortText,
    version: shortText,
    description: longText,
    /** LUFS. */
    loudness: z.number().min(-36).max(-12),
  }),
  line: z.object({
    /** Replaces the script's speaker. */
    speaker: shortText.min(1),
    skipped: z.boolean(),
    /** The line does not share the recording of others with its speaker and text. */
    separate: z.boolean(),
    /** Direction for the actor. */
    note: longText,
    offset: levelOffset,
  }),
  scene: z.object({
    /** Direction for all its lines. */
    note: longText,
  }),
  /** By name, as lines spell their speaker. */
  character: z.object({
    offset: levelOffset,
    /** The take that shows how the character sounds. */
    reference: z.uuid(),
    description: longText,
    pronunciation: longText,
    /** Who plays it. */
    actor: shortText.min(1),
    /** The character that this is another name for. */
    mergedInto: shortText.min(1),
  }),
  /** By name, as takes spell their actor. */
  actor: z.object({
    /** In the cast, even before they have a part or a take. */
    listed: z.boolean(),
    /** The name for the credits, if it is another. */
    credit: shortText.min(1),
    highPass: z.boolean(),
    noiseReduction: z.boolean(),
  }),
  /** By `<type>:<key>`. See `shared/games/items.ts`. */
  item: z.object({ value: z.unknown() }),
  take: z.object({
    /** The stamp of the pick. It is the value, so that an undo can restore an earlier order. */
    picked: z.number(),
    verdict,
    binned: z.boolean(),
    /** The line it was moved to. */
    line: lineId,
    /** The words it counts as a reading of, once someone has accepted it for them. */
    text: z.string(),
    /** The `wrong-line` check found that it fits this line better than the words `insteadOf`. */
    soundsLike: z.object({ line: lineId, insteadOf: z.string() }),
    /** Replaces the automatic trim. */
    edit,
  }),
};

export type SubjectKind = keyof typeof DECIDABLE;
type Fields<Kind extends SubjectKind> = z.infer<(typeof DECIDABLE)[Kind]>;

/** The latest value of each field that has one. */
export type Standing<Kind extends SubjectKind> = Partial<Fields<Kind>>;

/** New values for some fields; null takes a decision back. */
export type Ruling<Kind extends SubjectKind> = {
  [Field in keyof Fields<Kind>]?: Fields<Kind>[Field] | null;
};

export interface Change {
  kind: SubjectKind;
  subject: string;
  field: string;
  value: unknown;
}

/** The schema of a `Ruling`, for a call's input. */
export function rulingOn<Kind extends SubjectKind>(
  kind: Kind,
): z.ZodType<Ruling<Kind>, Ruling<Kind>> {
  const fields = Object.entries<z.ZodType>(DECIDABLE[kind].shape);
  const schema = z.object(
    Object.fromEntries(fields.map(([name, field]) => [name, field.nullish()])),
  );
  return schema as unknown as z.ZodType<Ruling<Kind>, Ruling<Kind>>;
}

export function changesTo<Kind extends SubjectKind>(
  kind: Kind,
  subject: string,
  ruling: Ruling<Kind>,
): Change[] {
  return Object.entries(ruling)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]) => ({ kind, subject, field, value }));
}

export const change: z.ZodType<Change, Change> = z
  .object({
    kind: z.enum(Object.keys(DECIDABLE) as [SubjectKind]),
    subject: z.string().max(2000),
    field: z.string(),
    value: z.unknown(),
  })
  .refine(({ kind, field, value }) => {
    const shape: Record<string, z.ZodType> = DECIDABLE[kind].shape;
    return (
      Object.hasOwn(shape, field) && (value === null || shape[field]?.safeParse(value).success)
    );
  }, 'This cannot be decided');
