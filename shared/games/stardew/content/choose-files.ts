import { baseName, parentOf } from '../../disk.ts';
import type { ImportProblem, ScriptRequest } from '../../game.ts';
import { english } from '../languages.ts';
import {
  describeFile,
  findAssetFile,
  isOtherContent,
  isTableFile,
  type ContentFile,
} from './content-file.ts';
import { isPack, searchFolder } from './search-folder.ts';
import { readTableFile } from './string-table.ts';

export interface ChosenFile extends ContentFile {
  /** The user named this very file, so it is never passed over in silence. */
  named: boolean;
}

type Report = (severity: ImportProblem['severity'], file: string, message: string) => void;

function namedFile({ disk, language }: ScriptRequest, path: string, report: Report): ContentFile[] {
  const file = describeFile(path);
  const leaveOut = (message: string): [] => {
    report('error', path, message);
    return [];
  };
  if (!file.place && isOtherContent(disk, path)) {
    return leaveOut(
      'It is not one of the files that hold speech. Choose the whole game folder, and those will be found.',
    );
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

function filesInFolder(
  { disk, language }: ScriptRequest,
  folder: string,
  paths: string[],
  report: Report,
): ContentFile[] {
  const tables = paths.filter(isTableFile).map(describeFile);
  const placed = tables.filter(({ place }) => place);
  const files =
    placed.length > 0 ? placed : tables.filter(({ path }) => !isOtherContent(disk, path));
  const wanted = files.filter(({ languageCode }) => languageCode === language.code);
  const nameOf = ({ path, stem }: ContentFile): string => `${parentOf(path)}/${stem}`.toLowerCase();
  const translated = new Set(wanted.map(nameOf));
  const untranslated = files.filter(
    (file) =>
      file.languageCode === english.code &&
      !translated.has(nameOf(file)) &&
      // The game has no translation of an asset with no entries.
      readTableFile(disk, file.path, english).table?.size !== 0,
  );
  if (files.length > 0 && wanted.length === 0) {
    const found = [...new Set(files.map(({ languageCode }) => languageCode))].sort().join(', ');
    const message = `It has no ${language.name} files, only: ${found}. Choose another folder, or make a project for one of those languages.`;
    report('error', folder, message);
  } else if (untranslated[0] && placed.length > 0) {
    const others = untranslated.length > 1 ? `, like ${untranslated.length - 1} more files` : '';
    const message = `It has no ${language.name} version and was left out${others}. Import the game folder, which has the ".${language.code}" files.`;
    report('warning', untranslated[0].path, message);
  }
  return wanted;
}

/** The files in the project's language and the packs among all that the user chose, each once. */
export function chooseFiles(
  request: ScriptRequest,
  problems: ImportProblem[],
): { files: ChosenFile[]; packs: string[] } {
  const { disk } = request;
  const report: Report = (severity, file, message) => problems.push({ severity, file, message });
  const chosen = new Map<string, ChosenFile>();
  const packs: string[] = [];
  const passedOver: string[] = [];
  for (const path of request.paths) {
    if (disk.kindOf(path) === 'folder') {
      const found = searchFolder(disk, path);
      packs.push(...found.packs);
      passedOver.push(...found.modFolders);
      for (const file of filesInFolder(request, path, found.files, report)) {
        if (!chosen.has(file.path)) chosen.set(file.path, { ...file, named: false });
      }
    } else if (/\/(?:manifest|content)\.json$/i.test(path) && isPack(disk, parentOf(path))) {
      packs.push(parentOf(path));
    } else {
      for (const file of namedFile(request, path, report))
        chosen.set(file.path, { ...file, named: true });
    }
  }
  for (const mods of passedOver) {
    if (packs.some((pack) => pack.startsWith(`${mods}/`))) continue;
    report(
      'warning',
      mods,
      "Mods were not imported. To voice a mod's characters too, import its folder, or the whole Mods folder.",
    );
  }
  return { files: [...chosen.values()], packs: [...new Set(packs)] };
}
