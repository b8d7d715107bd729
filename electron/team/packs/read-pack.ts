import { z } from 'zod';
import { readWavLayout } from '../../../shared/audio/wav-layout.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isSelfContained } from '../../backups/self-contained.ts';
import { withZip, type ZipEntry } from '../../files/zip.ts';
import { audioOf, facts as factsSchema, type Facts } from '../../project/facts.ts';
import { hashOf } from '../../takes/take-audio.ts';
import * as format from './pack-format.ts';

export interface Pack {
  file: string;
  label: format.Label;
  facts: Facts;
  /** Each is checked against its hash as it is read. */
  audio: Map<string, () => Promise<Buffer>>;
}

export function damagedPack(file: string, cause: string): Refusal {
  return new Refusal(`${file} is damaged: ${cause}. Nothing was changed. Ask for the pack again.`);
}

async function jsonOf(file: string, entry: ZipEntry): Promise<unknown> {
  const text = (await entry.read()).toString('utf8');
  try {
    return JSON.parse(text);
  } catch {
    throw damagedPack(file, `${entry.name} cannot be read`);
  }
}

function parsed<Value>(file: string, name: string, schema: z.ZodType<Value>, json: unknown): Value {
  const { data, error } = schema.safeParse(json);
  if (error)
    throw damagedPack(file, `${name} is wrong at ${error.issues[0]?.path.join('.') || 'its top'}`);
  return data;
}

async function labelOf(file: string, entries: ZipEntry[]): Promise<format.Label> {
  const entry = entries.find(({ name }) => name === format.LABEL_NAME);
  if (!entry) {
    throw new Refusal(
      `${file} is not a Cuebooth pack. If it is a zip of recordings, add them as takes.`,
    );
  }
  const json = await jsonOf(file, entry);
  const version = z.object({ cuebooth: z.number() }).safeParse(json).data?.cuebooth ?? 0;
  if (version > format.PACK_FORMAT) {
    throw new Refusal(
      `${file} was made by a newer version of Cuebooth. Update Cuebooth to read it.`,
    );
  }
  return parsed(file, entry.name, format.label, json);
}

export function readLabel(file: string): Promise<format.Label> {
  return withZip(file, (entries) => labelOf(file, entries));
}

function audioReaders(file: string, facts: Facts, entries: Map<string, ZipEntry>): Pack['audio'] {
  const takes = Map.groupBy(facts.takes, (take) => take.hash);
  return new Map(
    Array.from(audioOf(facts), (wanted) => {
      const entry = entries.get(format.audioName(wanted));
      if (!entry) throw damagedPack(file, 'the audio of a take is missing');
      const read = async (): Promise<Buffer> => {
        const bytes = await entry.read();
        const layout = readWavLayout(bytes);
        const fits = ({ sampleRate, frames }: Facts['takes'][number]): boolean =>
          layout?.channels === 1 &&
          layout.coding !== 'compressed' &&
          layout.sampleRate === sampleRate &&
          layout.dataEnd <= bytes.length &&
          layout.dataEnd - layout.dataStart === frames * layout.bytesPerSample;
        if (hashOf(bytes) === wanted && (takes.get(wanted) ?? []).every(fits)) return bytes;
        throw damagedPack(file, `${entry.name} is not the audio that its take describes`);
      };
      return [wanted, read];
    }),
  );
}

/** Opens a pack for as long as `work` runs. No name in it is ever used as a path. */
export function withPack<Result>(
  file: string,
  work: (pack: Pack) => Promise<Result>,
): Promise<Result> {
  return withZip(file, async (list) => {
    const label = await labelOf(file, list);
    const entries = new Map(list.map((entry) => [entry.name, entry]));
    const entry = entries.get(format.FACTS_NAME);
    if (!entry) throw damagedPack(file, `it has no ${format.FACTS_NAME}`);
    const facts = parsed(file, entry.name, factsSchema, await jsonOf(file, entry));
    if (!isSelfContained(facts)) throw damagedPack(file, 'part of its script is missing');
    return work({ file, label, facts, audio: audioReaders(file, facts, entries) });
  });
}
