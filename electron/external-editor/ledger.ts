import { readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../../shared/refusal.ts';
import { writeDurably } from '../files/durable.ts';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';

const FILE = '.handed-out.json';

/** What the editing folder remembers from one day to the next. */
const ledger = z.object({
  /** The one opened last comes last. */
  copies: z.array(z.object({ name: z.string(), take: z.uuid() })),
  /** The version of each file that has been dealt with, by name. */
  seen: z.record(z.string(), z.string()),
});
export type Ledger = z.infer<typeof ledger>;

export async function readLedger(folder: string): Promise<Ledger> {
  const path = join(folder, FILE);
  try {
    return ledger.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return { copies: [], seen: {} };
    if (codeOf(error)) throw fileRefusal(error, `read ${path}`);
    throw new Refusal(
      `${path} is damaged, so saved files cannot come back as takes. Delete it, and drop those files on their lines.`,
    );
  }
}

export async function writeLedger(folder: string, content: Ledger): Promise<void> {
  await writeDurably(join(folder, FILE), JSON.stringify(content)).catch((error: unknown) => {
    throw fileRefusal(error, `write in ${folder}`);
  });
}

export function stemOf(name: string): string {
  return parse(name).name.normalize().toLowerCase();
}

/**
 * The take that a saved file is an edit of: the one whose copy's name it contains, or else the one
 * opened last. "Take 1 clean" is of take 1, and "Take 12" is not.
 */
export function originOf({ copies }: Ledger, name: string): string | undefined {
  const stem = stemOf(name);
  const named = copies.filter((copy) =>
    stem
      .split(stemOf(copy.name))
      .slice(1)
      .some((rest) => !/^\d/.test(rest)),
  );
  return (named.toSorted((a, b) => a.name.length - b.name.length).at(-1) ?? copies.at(-1))?.take;
}
