import { join } from 'node:path';
import { gameById } from '../../shared/games/registry.ts';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { SAMPLES_FOLDER } from '../app-paths.ts';
import { jobContext } from '../jobs/job-context.ts';
import { importScript } from '../script/import-script.ts';
import { pageOfLines } from '../script/list-lines.ts';
import { createProject } from './create-project.ts';
import { projectsFolder } from './new-folder.ts';
import { isProject, withProject } from './open-project.ts';

/** The folder of a game's sample project, made on first use. Takes recorded in it are kept. */
export async function sampleProject(gameId: string, author: string): Promise<string> {
  const game = gameById(gameId);
  const name = `${game.title} sample`;
  const folder = join(projectsFolder(), fileNameFrom(name, game.id));
  if (!isProject(folder)) createProject({ folder, game: game.id, name, author }, author);
  await withProject(folder, async (project) => {
    if (pageOfLines(project.db, {}, 0, 0).total > 0) return;
    await importScript(project, { paths: [join(SAMPLES_FOLDER, game.id)] }, jobContext());
  });
  return folder;
}
