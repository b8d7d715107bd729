import { basename } from 'node:path';
import type { ModDetails } from '../../shared/games/mod-plan.ts';
import { standingOf } from '../decisions/standing.ts';
import type { Project } from './project.ts';

export function detailsOf(project: Project): ModDetails {
  const {
    name = basename(project.folder),
    author = '',
    version = '1.0.0',
    description = '',
  } = standingOf(project.db, 'project', '');
  return { name, author, version, description };
}
