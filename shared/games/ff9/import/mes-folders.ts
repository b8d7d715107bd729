import { baseName, parentOf } from '../../disk.ts';
import { isStockZone } from '../zones.ts';
import { opensWithNames } from './battle-names.ts';
import { listing } from './listing.ts';
import type { Reading } from './reading.ts';
import type { ScriptFile } from './script-files.ts';

type Holds = 'field' | 'battle';

/** One enemy, its attacks and a message or two. */
const SHORTEST_BATTLE = 5;

function mayBeBattle(reading: Reading, path: string): boolean {
  if (!isStockZone(parseInt(baseName(path)))) return true;
  const entries = (reading.peek(path) ?? '').split(/(?=\[STRT=)/);
  return entries.length >= SHORTEST_BATTLE && opensWithNames(entries, reading.language);
}

/** Zones and battles are numbered alike, and only the game's own folder names tell them apart. */
function holdsOf(reading: Reading, folder: string, numbered: readonly string[]): Holds | null {
  const name = baseName(folder).toLowerCase();
  if (name === 'field' || name === 'battle') return name;
  if (!numbered.some((path) => mayBeBattle(reading, path))) return 'field';
  return reading.ask('holds', {
    file: folder,
    question: `Is the text in ${listing(numbered.map(baseName))} from the game’s Field folder or from its Battle folder?`,
    choices: [
      { value: 'field', label: 'Field: dialogue in towns, in dungeons and on the world map' },
      { value: 'battle', label: 'Battle: enemy names, attack names and battle dialogue' },
    ],
  }) as Holds | null;
}

/** What each folder of `.mes` files holds, highest priority first. Null until the user has said. */
export function mesFolders(
  reading: Reading,
  files: readonly ScriptFile[],
): Map<string, { holds: Holds | null; stock: boolean }> {
  const folders = new Map<string, { numbered: string[]; stock: boolean }>();
  for (const { kind, path, stock } of files.toReversed()) {
    if (kind !== 'mes' && kind !== 'fragment') continue;
    const folder = folders.get(parentOf(path)) ?? { numbered: [], stock };
    if (kind === 'mes') folder.numbered.unshift(path);
    folders.set(parentOf(path), folder);
  }
  return new Map(
    [...folders].map(([folder, { numbered, stock }]) => [
      folder,
      { holds: holdsOf(reading, folder, numbered), stock },
    ]),
  );
}
