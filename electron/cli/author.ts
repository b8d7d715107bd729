import { authorIn } from '../project/copy.ts';
import type { Project } from '../project/project.ts';
import { Settings } from '../settings/settings.ts';

/** Who signs what a command does. */
export function authorOf(project: Project): string {
  return authorIn(project.db, new Settings().preferences.name);
}
