import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../shared/refusal.ts';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { detailsOf } from '../project/details.ts';
import type { Project } from '../project/project.ts';
import type { Settings } from '../settings/settings.ts';
import type { Studio } from '../studio/studio.ts';

/** Where this machine last exported the project, or else a place inside the project's folder. */
export function modFolderOf(project: Project, settings: Settings): string {
  const last = settings.recent.find(({ folder }) => folder === project.folder)?.modFolder;
  return last ?? join(project.folder, 'export', fileNameFrom(detailsOf(project).name, 'Voice mod'));
}

export async function showModFolder({ project, settings, host }: Studio): Promise<void> {
  const folder = modFolderOf(project, settings);
  if (!existsSync(folder)) throw new Refusal(`${folder} is not there any more. Export again.`);
  await host.showFolder(folder);
}
