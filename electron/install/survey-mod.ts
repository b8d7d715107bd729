import { hash } from 'node:crypto';
import type { FoundMod } from '../../shared/games/install.ts';
import { Refusal } from '../../shared/refusal.ts';
import { packagingOf } from '../export/writer/packaging.ts';
import { allItems } from '../items/items.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { copyOf } from '../project/copy.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { allLines } from '../script/list-lines.ts';
import { localDisk as disk } from '../script/local-disk.ts';
import { installOf } from './find-game.ts';

export interface ModSound {
  file: string;
  /** Of the audio as it is encoded, so an AKB has that of the Ogg in it. */
  fingerprint: string;
}

export interface SurveyedMod extends Omit<FoundMod, 'voices'> {
  /** The distinct sounds of each line. The game plays the first. */
  voices: Map<string, [ModSound, ...ModSound[]]>;
  failures: string[];
}

interface Places {
  projectFolder: string;
  folder: string;
}

function readMod(project: Project, folder: string, job: JobContext): FoundMod {
  const { db, game, language } = project;
  const { actor } = copyOf(db);
  if (actor !== null) {
    throw new Refusal(`This is ${actor}'s copy. Adopt the mod in the director's project.`);
  }
  if (disk.kindOf(folder) !== 'folder') {
    throw new Refusal(
      `Cannot adopt ${folder}: it is not a folder. Unzip the mod, and choose its folder.`,
    );
  }
  const imported = allLines(db).filter(({ origin }) => !origin.startsWith('@'));
  if (imported.length === 0) {
    throw new Refusal('The project has no script to put the takes on. Import the script first.');
  }
  const entries = Map.groupBy(imported, ({ origin, entry }) => `${origin}\n${entry}`);
  return installOf(game).readMod({
    disk,
    folder,
    language,
    items: allItems(db),
    lines: imported,
    scriptLines: (origin, entry) => entries.get(`${origin}\n${entry}`) ?? [],
    progress: (done, total, label) => job.progress(done, total, label),
  });
}

/** @workerTask */
export function surveyTask(
  { projectFolder, folder }: Places,
  job: JobContext,
): Promise<SurveyedMod> {
  return withProject(projectFolder, (project) => {
    const found = readMod(project, folder, job);
    const packaging = packagingOf(project.game.id);
    const failures: string[] = [];
    const soundOf = (file: string): ModSound[] => {
      try {
        const bytes = disk.read(file);
        return [{ file, fingerprint: hash('sha256', packaging?.unwrap(bytes) ?? bytes) }];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        failures.push(error.message);
        return [];
      }
    };
    const voices: SurveyedMod['voices'] = new Map();
    for (const [done, [line, files]] of [...found.voices].entries()) {
      if (done % 50 === 0) job.progress(done, found.voices.size, 'Comparing the files');
      const alike = Map.groupBy(files.flatMap(soundOf), ({ fingerprint }) => fingerprint);
      const [played, ...others] = [...alike.values()].flatMap(([first]) => first ?? []);
      if (played) voices.set(line, [played, ...others]);
    }
    return { ...found, voices, failures };
  });
}

/** Matches a mod's files to lines and compares them, without decoding any. */
export function surveyMod(places: Places, job: JobContext): Promise<SurveyedMod> {
  return inWorker(import.meta.url, surveyTask, places, job);
}
