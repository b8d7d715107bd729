import type { Finding } from '../../shared/api/export.ts';
import { Refusal } from '../../shared/refusal.ts';
import { allItems } from '../items/items.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { DamagedDatabase, sql, type Db } from '../project/database.ts';
import { attachmentOf } from '../project/facts.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { readAudio } from '../takes/take-audio.ts';

export function verifyDatabase(db: Db): boolean {
  const broken = db.pragma('foreign_key_check') as unknown[];
  return db.pragma('integrity_check', { simple: true }) === 'ok' && broken.length === 0;
}

function storedFiles(db: Db): { hash: string; line: string | null }[] {
  const takes = sql<{ hash: string; line: string }>(
    db,
    'SELECT hash, t.line FROM takes JOIN take_states AS t USING (id) GROUP BY hash, t.line',
  ).all();
  const attached = allItems(db).flatMap(({ value }) => attachmentOf(value) ?? []);
  return [...takes, ...attached.map((hash) => ({ hash, line: null }))];
}

/** @workerTask */
export function verifyTask(folder: string, job: JobContext): Promise<Finding[]> {
  return withProject(folder, async ({ db }) => {
    if (!verifyDatabase(db)) throw new DamagedDatabase(db.name);
    const findings: Finding[] = [];
    const files = [...Map.groupBy(storedFiles(db), ({ hash }) => hash)];
    for (const [done, [hash, uses]] of files.entries()) {
      job.progress(done, files.length, 'Checking the audio');
      try {
        await readAudio(folder, hash);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        for (const { line } of uses)
          findings.push({ severity: 'error', line, message: error.message });
      }
    }
    return findings;
  });
}

/** Reads the whole database, and every audio file against its hash. */
export function verifyProject({ folder }: Project, job: JobContext): Promise<Finding[]> {
  return inWorker(import.meta.url, verifyTask, folder, job);
}
