import type { NamedLine } from '../../../shared/script/file-match-names.ts';
import { fileMatcher, type FileMatch } from '../../../shared/script/file-match.ts';
import { inWorker } from '../../jobs/in-worker.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { sql } from '../../project/database.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { actorNames } from '../casting.ts';

function namedLines({ db, game, language }: Project): NamedLine[] {
  return sql<Omit<NamedLine, 'lookup'> & { address: string }>(
    db,
    `SELECT id, s.speaker, coalesce(share_key, id) AS recording, address
     FROM lines LEFT JOIN line_states AS s USING (n) ORDER BY gone, position`,
  )
    .all()
    .map(({ address, ...line }) => ({
      ...line,
      lookup: game.lookupOf(JSON.parse(address), language),
    }));
}

/** @workerTask */
export function matchFilesTask(
  { folder, paths }: { folder: string; paths: string[] },
  job: JobContext,
): Promise<FileMatch[]> {
  return withProject(folder, (project) => {
    const codes = project.game.languages.map(({ code }) => code);
    const match = fileMatcher({
      lines: namedLines(project),
      actors: actorNames(project.db),
      foreignFolders: codes.filter((code) => code !== project.language.code),
    });
    job.signal.throwIfAborted();
    return paths.map(match);
  });
}

export function matchFiles(
  project: Project,
  paths: string[],
  job: JobContext,
): Promise<FileMatch[]> {
  job.progress(0, 1, 'Matching names');
  return inWorker(import.meta.url, matchFilesTask, { folder: project.folder, paths }, job);
}
