import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { writeDurably } from '../files/durable.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import type { Project } from '../project/project.ts';
import { lineFacts } from '../states/line-facts.ts';
import { audioOfTake, takesOfLine } from '../takes/list-takes.ts';
import { readAudio } from '../takes/take-audio.ts';
import { stemOf, type Ledger } from './ledger.ts';
import { audioFilesIn } from './saved-files.ts';

/** Characters. Some editors on Windows cannot open a path of more than 260. */
const OPENING_LENGTH = 30;

/** The start of a line, enough to know it by. */
export function openingOf(text: string): string {
  const letters = Array.from(text.replace(/\s+/g, ' '));
  if (letters.length <= OPENING_LENGTH) return letters.join('');
  return letters.slice(0, OPENING_LENGTH).join('').replace(/ \S*$/, '');
}

/** Counts as the page does, binned takes included. */
export function takeNumber({ db }: Project, line: string, take: string): number {
  return takesOfLine(db, line).findIndex(({ id }) => id === take) + 1;
}

/** Puts a copy of the stored take in `folder`, never over another file. Returns its name. */
export async function writeCopy(
  project: Project,
  folder: string,
  { copies }: Ledger,
  { line, take }: { line: string; take: string },
): Promise<string> {
  const wav = await readAudio(project.folder, audioOfTake(project.db, take).hash);
  for (const { name } of copies.filter((copy) => copy.take === take)) {
    if ((await readFile(join(folder, name)).catch(() => null))?.equals(wav)) return name;
  }

  const { speaker, text } = lineFacts(project.db, line);
  const words = fileNameFrom([speaker, openingOf(text)].filter(Boolean).join(' - '), 'Line');
  const title = `${words} - take ${takeNumber(project, line, take)}`;
  const names = [...(await audioFilesIn(folder)).keys(), ...copies.map(({ name }) => name)];
  const taken = new Set(names.map(stemOf));
  let name = `${title}.wav`;
  for (let n = 2; taken.has(stemOf(name)); n++) name = `${title} (${n}).wav`;
  await writeDurably(join(folder, name), wav).catch((error: unknown) => {
    throw fileRefusal(error, `write a copy of the take in ${folder}`);
  });
  return name;
}
