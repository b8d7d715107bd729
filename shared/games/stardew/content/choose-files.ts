import { baseName, filesUnder, parentOf } from '../../disk.ts';
import type { ImportProblem, ScriptRequest } from '../../game.ts';
import { english } from '../languages.ts';
import { describeFile, findAssetFile, isOtherContent, type ContentFile } from './content-file.ts';
import { readTableFile } from './string-table.ts';

export interface ChosenFile extends ContentFile {
  /** The user named this very file, so it is never passed over in silence. */
  named: boolean;
}

type Report = (severity: ImportProblem['severity'], file: string, message: string) => void;

const UNPACK = 'Unpack the game\'s content with StardewXnbHack, then import "Content (unpacked)".';

function namedFile({ disk, language }: ScriptRequest, path: string, report: Report): ContentFile[] {
  const file = describeFile(path);
  const leaveOut = (message: string): [] => {
    report('error', path, message);
    return [];
  };
  if (/\.xnb$/i.test(path)) return leaveOut(`It is a packed XNB file. ${UNPACK}`);
  if (!file.place && isOtherContent(disk, path)) {
    return leaveOut('Only files from Characters/Dialogue and Data/Events can be read.');
  }
  if (file.languageCode === language.code) return [file];
  if (file.languageCode !== english.code) {
    return leaveOut(
      `Its language is ${file.languageCode} and the project's is ${language.code}. Choose the ${language.name} file, or make a project for that language.`,
    );
  }
  const translated = findAssetFile(disk, parentOf(path), file.stem, language) ?? path;
  const assumed =
    translated === path
      ? `it was taken to be ${language.name}`
      : `${baseName(translated)} was read in its place`;
  report('warning', path, `Its name has no ".${language.code}", so ${assumed}.`);
  return [describeFile(translated)];
}

/** A pack's file names say nothing certain about its keys; only its patches do. */
function outsidePacks(paths: string[], report: Report): string[] {
  const lowered = new Set(paths.map((path) => path.toLowerCase()));
  const packs = paths
    .filter((path) => /\/manifest\.json$/i.test(path))
    .map(parentOf)
    .filter((folder) => lowered.has(`${folder.toLowerCase()}/content.json`));
  if (packs[0] !== undefined) {
    const others = packs.length > 1 ? `, like ${packs.length - 1} more in that folder` : '';
    const message = `It is a Content Patcher pack and was passed over${others}. A plain dialogue or event file inside a pack can be imported by itself.`;
    report('warning', packs[0], message);
  }
  return paths.filter((path) => !packs.some((pack) => path.startsWith(`${pack}/`)));
}

function filesInFolder(request: ScriptRequest, folder: string, report: Report): ContentFile[] {
  const { disk, language } = request;
  const paths = outsidePacks([...filesUnder(disk, folder)], report);
  const json = paths.filter((path) => /\.json$/i.test(path)).map(describeFile);
  const placed = json.filter(({ place }) => place);
  if (placed.length === 0 && paths.some((path) => /\.xnb$/i.test(path))) {
    report('warning', folder, `It holds packed XNB files. ${UNPACK}`);
  }
  const files = placed.length > 0 ? placed : json.filter(({ path }) => !isOtherContent(disk, path));
  const wanted = files.filter(({ languageCode }) => languageCode === language.code);
  const stems = new Set(wanted.map(({ stem }) => stem.toLowerCase()));
  const untranslated = files.filter(
    ({ languageCode, stem, path }) =>
      languageCode === english.code &&
      !stems.has(stem.toLowerCase()) &&
      // The game has no translation of an asset with no entries.
      readTableFile(disk, path, english).table?.size !== 0,
  );
  if (files.length > 0 && wanted.length === 0) {
    const found = [...new Set(files.map(({ languageCode }) => languageCode))].sort().join(', ');
    const message = `It has no ${language.name} files, only: ${found}. Choose another folder, or make a project for one of those languages.`;
    report('error', folder, message);
  } else if (untranslated[0] && placed.length > 0) {
    const others = untranslated.length > 1 ? `, like ${untranslated.length - 1} more files` : '';
    const message = `It has no ${language.name} version and was left out${others}. Unpack the ".${language.code}" files too.`;
    report('warning', untranslated[0].path, message);
  }
  return wanted;
}

/** The files in the project's language among all that the user chose, each once. */
export function chooseFiles(request: ScriptRequest, problems: ImportProblem[]): ChosenFile[] {
  const report: Report = (severity, file, message) => problems.push({ severity, file, message });
  const chosen = new Map<string, ChosenFile>();
  for (const path of request.paths) {
    const named = request.disk.kindOf(path) === 'file';
    for (const file of (named ? namedFile : filesInFolder)(request, path, report)) {
      if (named || !chosen.has(file.path)) chosen.set(file.path, { ...file, named });
    }
  }
  return [...chosen.values()];
}
