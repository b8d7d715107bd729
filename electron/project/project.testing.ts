import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { decide } from '../decisions/decide.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { allLines } from '../script/list-lines.ts';
import { diskPath, localDisk } from '../script/local-disk.ts';
import { storeScript } from '../script/store-script.ts';
import { insertTake, readingOf } from '../takes/insert-take.ts';
import { storeAudio } from '../takes/take-audio.ts';
import { tone } from '../../shared/audio/tone.testing.ts';
import { createProject } from './create-project.ts';
import { openProject } from './open-project.ts';

/** A Final Fantasy IX zone file. A message is `Name: words`, or words alone. */
export function mes(...messages: string[]): string {
  return messages
    .map((message) => `[STRT=9,2]${message.replace(/^(\w+): (.*)$/, '$1\n“$2”')}[ENDN]`)
    .join('');
}

/** An open Final Fantasy IX project with these zones, and short ways to work on it. */
export async function testProject(zones: Record<number, string[]> = {}) {
  const folder = createProject({ folder: join(scratchFolder(), 'project'), game: 'ff9' }, 'Ann');
  const project = openProject(folder);
  onTestFinished(() => project.close());
  const work = workOn(project, 'Ann');
  if (Object.keys(zones).length > 0) await work.importZones(zones);
  return work;
}

export function workOn(project, author: string) {
  const { db, game, language, folder } = project;

  const importZones = (zones) => {
    const files = Object.entries<string[]>(zones).map(([zone, all]) => [
      `${zone}.mes`,
      mes(...all),
    ]);
    const paths = [diskPath(scratchFolder(Object.fromEntries(files)))];
    const script = game.readScript({ disk: localDisk, paths, language, progress() {} });
    return project.write(() => storeScript(project, () => script, jobContext()));
  };

  return {
    project,
    db,
    importZones,
    decide: (changes) => project.write(() => decide(db, author, changes)),
    async record(line: string, pcm = tone(440)) {
      const take = { ...(await storeAudio(folder, pcm)), id: randomUUID(), fileName: null };
      await project.write(() => insertTake(db, { ...readingOf(db, line, author), ...take }));
      return take.id;
    },
    statuses: () => Object.fromEntries(allLines(db).map(({ id, status }) => [id, status])),
    picked: (line: string) => allLines(db).find(({ id }) => id === line)?.take,
  };
}
