import type { GameInfo, StudioState } from '../../shared/api/studio.ts';
import type { Game } from '../../shared/games/game.ts';
import { GAMES } from '../../shared/games/registry.ts';
import { copyOf } from '../project/copy.ts';
import { detailsOf } from '../project/details.ts';
import { projectsFolder } from '../project/new-folder.ts';
import { isProject } from '../project/open-project.ts';
import type { Studio } from './studio.ts';

function infoOf({ id, title, languages, scriptHelp, installHelp, exampleId }: Game): GameInfo {
  return { id, title, languages, scriptHelp, installHelp, exampleId };
}

export function stateOf({
  projectIfOpen: project,
  sessionIfOpen,
  settings,
  host,
  offeredPack,
}: Studio): StudioState {
  return {
    project: project && {
      folder: project.folder,
      game: infoOf(project.game),
      language: project.language,
      backupTrouble: sessionIfOpen?.keeper.trouble ?? null,
      details: detailsOf(project),
      actor: copyOf(project.db).actor,
      opened: copyOf(project.db).opened !== null,
    },
    preferences: settings.preferences,
    recent: settings.recent.map((recent) => ({ ...recent, missing: !isProject(recent.folder) })),
    games: GAMES.map(infoOf),
    projectsFolder: projectsFolder(),
    offeredPack,
    nativeDialogs: host.chooseFiles !== undefined,
  };
}
