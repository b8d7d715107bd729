import type { Script, ScriptRequest } from '../../game.ts';
import type { Ff9Address } from '../address.ts';
import { partyNames } from '../party.ts';
import { readBarkFiles } from './bark-files.ts';
import { battleScenes } from './battle-lines.ts';
import { fieldScenes } from './field-lines.ts';
import { gameFolderAt, type GameFolder } from './game-folder.ts';
import { gatherLines, type SceneLines } from './gather-lines.ts';
import { EXPORT_AGAIN } from './how-to-export.ts';
import { noScript } from './no-script.ts';
import { readBlocks } from './read-blocks.ts';
import { Reading } from './reading.ts';
import { findScriptFiles, type ScriptFile, type Source } from './script-files.ts';
import { originOf } from './text-block.ts';

/** A path that the user chose. */
interface Choice {
  path: string;
  game: GameFolder | null;
}

function sourcesOf({ path, game }: Choice): Source[] {
  if (!game) return [{ path, stock: false }];
  return [
    ...game.exports.map((folder) => ({ path: folder, stock: true })),
    ...game.modTexts.map((folder) => ({ path: folder, stock: false })),
  ];
}

function inOwnLanguage(reading: Reading, files: readonly ScriptFile[]): ScriptFile[] {
  return files.filter(({ language }) => {
    if (language === null || language === reading.language.code) return true;
    reading.otherLanguages.add(language);
    return false;
  });
}

/** A mod renames the party in the `DictionaryPatch.txt` at its root. */
function dictionaryPatches(
  reading: Reading,
  choices: readonly Choice[],
  files: readonly ScriptFile[],
): string[] {
  const active = choices.flatMap(({ game }) => game?.mods ?? []);
  const others = files
    .flatMap(({ path }) => /^.*(?=\/(?:FF9_Data|HadesWorkshop)\/)/i.exec(path) ?? [])
    .filter((root) => !active.includes(root));
  return [...new Set([...others, ...active])].flatMap((root) => {
    const patch = reading.find(root || '/', 'DictionaryPatch.txt');
    return (patch && reading.text(patch)) ?? [];
  });
}

function warnOfNoExport(
  reading: Reading,
  choices: readonly Choice[],
  files: readonly ScriptFile[],
): void {
  const chosen = choices.find(({ game }) => game !== null);
  if (!chosen || files.length === 0 || files.some(({ stock }) => stock)) return;
  reading.warn(
    chosen.path,
    `Only the text of mods was read, because the game’s own ${reading.language.code} text has not been exported. ${EXPORT_AGAIN}`,
  );
}

export function readScript(request: ScriptRequest): Script<Ff9Address> {
  const { paths, language } = request;
  const reading = new Reading(request);
  const choices = paths.map((path) => ({ path, game: gameFolderAt(reading, path) }));
  const files = inOwnLanguage(reading, findScriptFiles(reading, choices.flatMap(sourcesOf)));
  const blocks = readBlocks(reading, files, (...step) => request.progress(...step));
  const mods = choices.filter(({ game }) => game === null).map(({ path }) => path);
  const { items, rules } = readBarkFiles(reading, mods, request.items ?? []);
  if (blocks.length + rules + items.length + reading.questions.length === 0) {
    throw noScript(reading, paths);
  }

  warnOfNoExport(reading, choices, files);
  const party = partyNames(language, dictionaryPatches(reading, choices, files));
  function* scenes(): Generator<SceneLines> {
    yield* fieldScenes(blocks, language, party);
    yield* battleScenes(blocks, language, party);
  }
  return {
    ...gatherLines(scenes(), request),
    coverage: blocks.map(({ id, messages, whole }) => ({
      origin: originOf(id),
      entries: whole ? null : [...messages.keys()].map(String),
    })),
    entryCount: blocks.reduce((sum, { messages }) => sum + messages.size, rules),
    problems: reading.problems,
    questions: reading.questions,
    items,
  };
}
