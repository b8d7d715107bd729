import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { allTakes } from '../takes/list-takes.ts';
import { createProject } from './create-project.ts';
import { openDatabase } from './database.ts';
import { formatOf, migrate } from './migrate.ts';
import { openProject, withProject } from './open-project.ts';
import { testProject } from './project.testing.ts';

describe('a project', () => {
  test('runs with WAL, full sync and foreign keys', async () => {
    const { db } = await testProject();
    const pragmas = ['journal_mode', 'synchronous', 'foreign_keys'];
    expect(pragmas.map((name) => db.pragma(name, { simple: true }))).toEqual(['wal', 2, 1]);
  });

  test('opens whole from a copy of its folder', async () => {
    const { project, record } = await testProject({ 2: ['Hello.'] });
    const take = await record('2/0');
    const copy = join(scratchFolder(), 'Копия 日本');
    cpSync(project.folder, copy, { recursive: true });
    expect(await withProject(copy, ({ db }) => allTakes(db))).toMatchObject([{ id: take }]);
  });

  test('is never created over another', async () => {
    const { project } = await testProject();
    expect(() => createProject({ folder: project.folder, game: 'stardew' }, '')).toThrow(
      'is already a Cuebooth project',
    );
  });

  test("does not take over someone's own cache folder", () => {
    const folder = scratchFolder({ 'Cache/mine.txt': 'mine' });
    expect(() => createProject({ folder, game: 'ff9' }, '')).toThrow('already holds "Cache"');
  });

  test.each([
    [{}, 'is not a Cuebooth project: it has no project.sqlite'],
    [{ 'project.sqlite': 'not a database, though long enough to have a header' }, 'is damaged'],
    [{ 'project.sqlite': '' }, 'is empty or was not made by Cuebooth'],
  ])('holding %j is refused', (files, message) => {
    expect(() => openProject(scratchFolder(files))).toThrow(message);
  });

  test('from a newer Cuebooth is refused', async () => {
    const { project, db } = await testProject();
    db.pragma('user_version = 999');
    expect(() => openProject(project.folder)).toThrow('saved by a newer Cuebooth (format 999');
  });

  test('takes the next write after one has failed', async () => {
    const { project } = await testProject();
    await expect(project.write((db) => db.exec('DELETE FROM project; nonsense'))).rejects.toThrow();
    expect(await project.write((db) => db.prepare('SELECT game FROM project').get())).toEqual({
      game: 'ff9',
    });
  });
});

describe('a migration', () => {
  const FIRST = "CREATE TABLE cues (word TEXT); INSERT INTO cues VALUES ('kept')";

  function databaseAtFormatOne() {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'project.sqlite'), '');
    const db = openDatabase(join(folder, 'project.sqlite'));
    onTestFinished(() => void db.close());
    migrate(db, [FIRST]);
    return { db, folder };
  }

  test('runs only the missing steps, after a backup', () => {
    const { db, folder } = databaseAtFormatOne();
    migrate(db, [FIRST, "ALTER TABLE cues ADD mood TEXT DEFAULT 'calm'"]);
    expect(db.prepare('SELECT * FROM cues').all()).toEqual([{ word: 'kept', mood: 'calm' }]);
    expect(formatOf(db)).toBe(2);

    const [name] = readdirSync(join(folder, 'backups'));
    const backup = openDatabase(join(folder, 'backups', name));
    onTestFinished(() => void backup.close());
    expect(backup.prepare('SELECT * FROM cues').all()).toEqual([{ word: 'kept' }]);
    expect(formatOf(backup)).toBe(1);
  });

  test('that fails changes nothing', () => {
    const { db } = databaseAtFormatOne();
    expect(() => migrate(db, [FIRST, 'DELETE FROM cues', 'nonsense'])).toThrow();
    expect(db.prepare('SELECT * FROM cues').all()).toEqual([{ word: 'kept' }]);
    expect(formatOf(db)).toBe(1);
  });
});
