import { readdirSync, readFileSync } from 'node:fs';
import { corpusPath } from './corpus.ts';

const folder = corpusPath('ff9', 'english-us-evilforest');

/** The corpus files are not strict JSON: their keys have no quotes. */
const ENTRY = /id: "(\d{4})",\s*text: ("(?:[^"\\]|\\.)*")/g;

export function englishZones(): number[] {
  return readdirSync(folder).map((name) => parseInt(name));
}

/** A zone of the US script as Memoria exports it, and the name that Memoria gives the file. */
export function englishStringsFile(zone: number): { name: string; text: string } {
  const json = readdirSync(folder).find((name) => parseInt(name) === zone);
  if (json === undefined) throw new Error(`The English corpus has no zone ${zone}.`);
  const stem = json.replace(/\.json$/, '');
  const entries = [...readFileSync(`${folder}/${json}`, 'utf8').matchAll(ENTRY)].map(
    ([, id = '', quoted = '']) =>
      `"$${stem}_${id}" = "${(JSON.parse(quoted) as string).replace(/["\\]/g, '\\$&')}";`,
  );
  const name = `${stem}.strings`;
  const count = String(entries.length).padStart(4, '0');
  const header = ['/*', `./StreamingAssets/Text/US/Field/${name}`, count, '*/'];
  return { name, text: [...header, ...entries, ''].join('\r\n') };
}
