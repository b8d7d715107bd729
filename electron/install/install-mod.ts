import { readFile, realpath } from 'node:fs/promises';
import { normalize } from 'node:path';
import type { InstallReport, InstallRequest } from '../../shared/api/install.ts';
import { baseName, findPath } from '../../shared/games/disk.ts';
import type { FileEdit, InstallSite } from '../../shared/games/install.ts';
import { gameById } from '../../shared/games/registry.ts';
import { Refusal } from '../../shared/refusal.ts';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { exportMod } from '../export/export-mod.ts';
import { RECORD_NAME } from '../export/writer/mod-paths.ts';
import { writeDurably } from '../files/durable.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { detailsOf } from '../project/details.ts';
import type { Project } from '../project/project.ts';
import { diskPath, localDisk as disk } from '../script/local-disk.ts';
import type { Settings } from '../settings/settings.ts';
import { installOf, rememberGame } from './find-game.ts';

type Places = Omit<InstallSite, 'disk'>;

function placesFor(project: Project, chosen: string): Places {
  const install = installOf(project.game);
  if (disk.kindOf(chosen) === null) {
    throw new Refusal(`Cannot install into ${chosen}: it does not exist. Check the path.`);
  }
  const gameFolder = install.gameFolderAt(disk, chosen);
  const mods = install.modsFolderIn(disk, gameFolder);
  // A semicolon would start a comment in a loader's list of mods.
  const name = fileNameFrom(detailsOf(project).name.replaceAll(';', ' '), 'Voice mod');
  const modFolder = findPath(disk, mods, name) ?? `${mods}/${name}`;
  const isTaken = disk.kindOf(modFolder) === 'folder' && disk.list(modFolder).length > 0;
  if (isTaken && disk.kindOf(`${modFolder}/${RECORD_NAME}`) === null) {
    throw new Refusal(
      `The game already has a folder named ${baseName(modFolder)}, which Cuebooth did not write. Give your mod another name, or move ${modFolder} out of the game.`,
    );
  }
  return { gameFolder, modFolder };
}

/** No backup is ever overwritten, and the same content is not kept twice. */
async function backUp(file: string): Promise<string> {
  const content = await readFile(file);
  for (let number = 1; ; number++) {
    const backup = `${file}.before-cuebooth${number > 1 ? `-${number}` : ''}`;
    if (disk.kindOf(backup) === null) await writeDurably(backup, content);
    if (content.equals(await readFile(backup))) return backup;
  }
}

async function carryOut({ file, bytes }: FileEdit): Promise<InstallReport['edit']> {
  try {
    const backup = await backUp(file);
    await writeDurably(await realpath(file), bytes);
    return { file: normalize(file), backup: normalize(backup) };
  } catch (error) {
    throw fileRefusal(error, `switch the exported mod on in ${file}`);
  }
}

/** @workerTask */
export function warningsTask({ game, ...places }: Places & { game: string }): string[] {
  try {
    return installOf(gameById(game)).warningsAbout?.({ disk, ...places }) ?? [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [`The mod is installed, but the game’s other mods were not checked. ${error.message}`];
  }
}

/** Exports the project into the game and switches the mod on. */
export async function installMod(
  project: Project,
  settings: Settings,
  { gameFolder: chosen, ...options }: InstallRequest,
  job: JobContext,
): Promise<InstallReport> {
  const { game } = project;
  const install = installOf(game);
  const places = placesFor(project, diskPath(chosen));
  install.activation?.({ disk, ...places });
  await rememberGame(game, settings, places.gameFolder);
  const report = await exportMod(
    project,
    { ...options, folder: places.modFolder, zip: false },
    job,
  );
  // Asked again, because the launcher may have saved its settings during a long export.
  const activation = install.activation?.({ disk, ...places });
  const edit = activation ? await carryOut(activation) : null;
  const warnings = await inWorker(import.meta.url, warningsTask, { game: game.id, ...places });
  return {
    ...report,
    edit,
    nextStep: install.nextStep,
    warnings: [...warnings.map((message) => ({ message, line: null })), ...report.warnings],
  };
}
