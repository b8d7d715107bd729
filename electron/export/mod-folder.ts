import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../shared/refusal.ts';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { detailsOf } from '../project/details.ts';
import { isProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import type { Settings } from '../settings/settings.ts';
import type { Studio } from '../studio/studio.ts';
import { RECORD_NAME } from './writer/mod-paths.ts';

function namedFolder(project: Project, parent: string): string {
  const folder = join(parent, fileNameFrom(detailsOf(project).name, 'Voice mod'));
  // A project's folder is named after its mod too.
  return isProject(folder) ? `${folder} mod` : folder;
}

/** Where this machine last exported the project, or else a place inside the project's folder. */
export function modFolderOf(project: Project, settings: Settings): string {
  const last = settings.recent.find(({ folder }) => folder === project.folder)?.modFolder;
  return last ?? namedFolder(project, join(project.folder, 'export'));
}

/** People browse to an earlier export, or to the folder that should hold the mod, such as Mods. */
export function modFolderIn(project: Project, chosen: string): string {
  return existsSync(join(chosen, RECORD_NAME)) ? chosen : namedFolder(project, chosen);
}

export async function showModFolder({ project, settings, host }: Studio): Promise<void> {
  const folder = modFolderOf(project, settings);
  if (!existsSync(folder)) throw new Refusal(`${folder} is not there any more. Export again.`);
  await host.showFolder(folder);
}
