import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FollowedLog } from '../../shared/api/play-test.ts';
import { fileRefusal } from '../files/file-refusal.ts';
import type { Project } from '../project/project.ts';
import type { Settings } from '../settings/settings.ts';
import { versionOf } from './log-file.ts';

/** With the settings and not in the project, because every machine has the game somewhere else. */
function noteFile(project: Project, settings: Settings): string {
  return join(
    settings.folder,
    'followed-logs',
    `${hash('sha256', project.folder).slice(0, 16)}.txt`,
  );
}

/** Null until someone has chosen one. */
export function followedLog(project: Project, settings: Settings): FollowedLog | null {
  const note = noteFile(project, settings);
  const file = versionOf(note) === null ? '' : readFileSync(note, 'utf8');
  return file === '' ? null : { file, version: versionOf(file) };
}

export function followLog(project: Project, settings: Settings, file: string): void {
  const note = noteFile(project, settings);
  try {
    mkdirSync(dirname(note), { recursive: true });
    writeFileSync(note, file);
  } catch (error) {
    throw fileRefusal(error, `save ${note}`);
  }
}
