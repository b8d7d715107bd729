import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readdir } from 'node:fs/promises';
import type { Packaging } from '../../../shared/games/mod-plan.ts';
import { writeDurably } from '../../files/durable.ts';
import { fileRefusal } from '../../files/file-refusal.ts';
import { fold } from './mod-paths.ts';
import { entriesOf } from './survey.ts';

/** Makes the game's list of the mod's files, if the mod has one, name what is on the disk. */
export async function updateFileList(folder: string, list: Packaging['fileList']): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (!entry.isFile() || fold(entry.name) !== fold(list.path)) continue;
    const file = join(folder, entry.name);
    const paths = [...entriesOf(folder)].flatMap(([path, each]) =>
      each.isDirectory() ? [] : path,
    );
    try {
      const text = list.update(readFileSync(file), paths);
      if (text !== null) await writeDurably(file, text);
    } catch (error) {
      throw fileRefusal(error, `update ${file}, and the game plays only the files that it names`);
    }
  }
}
