import type { MissingLine, PlayTestReport } from '../../shared/api/play-test.ts';
import type { Finding, Miss } from '../../shared/games/log.ts';
import { allItems } from '../items/items.ts';
import { inWorker } from '../jobs/in-worker.ts';
import { detailsOf } from '../project/details.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { lineById, linesOfEntry, type StoredLine } from '../script/list-lines.ts';
import { diskPath, localDisk } from '../script/local-disk.ts';
import { logOf, readLogText } from './log-file.ts';

interface Places {
  file: string;
  modFolder: string;
}

const TOO_LONG: Finding = {
  tone: 'info',
  message: 'The log is very long, so only its start and its latest part were read.',
};

function reasonFor(miss: Miss, line: StoredLine | undefined): string | null {
  switch (line?.status) {
    case undefined:
      return miss.addition
        ? 'The script lacks this line.'
        : 'This project has no such line. Another mod, or an older export, asks for it.';
    case 'unrecorded':
      return null;
    case 'recorded':
      return 'It is recorded but not approved, so exports leave it out.';
    case 'retake':
      return 'It is waiting for a retake, so exports leave it out.';
    case 'changed':
      return 'Its text has changed since it was recorded, so exports leave it out.';
    case 'skipped':
      return 'It is skipped.';
    case 'unvoiceable':
      return line.unvoiceable;
    case 'approved':
      return miss.whyAbsent();
  }
}

function missingLine(miss: Miss, line: StoredLine | undefined): MissingLine {
  const { id, file, times, addition, variants } = miss;
  const { speaker, text, placeholders } = line ?? { ...miss, placeholders: [] };
  const [status, reason] = [line?.status ?? null, reasonFor(miss, line)];
  return { id, speaker, text, placeholders, status, file, times, reason, addition, variants };
}

export function reportOn(project: Project, { file, modFolder }: Places): PlayTestReport {
  const { db, language } = project;
  const { text, isWhole } = readLogText(file, language.legacyEncoding);
  const { findings, misses } = logOf(project).read({
    text,
    file: diskPath(file),
    disk: localDisk,
    language,
    details: detailsOf(project),
    modFolder: diskPath(modFolder),
    items: allItems(db),
    lineById: (id) => lineById(db, id),
    scriptLines: (origin, entry) => linesOfEntry(db, origin, entry),
  });
  return {
    findings: isWhole ? findings : [...findings, TOO_LONG],
    lines: misses.map((miss) => missingLine(miss, lineById(db, miss.id))),
  };
}

/** @workerTask */
export function reportTask(input: Places & { projectFolder: string }): Promise<PlayTestReport> {
  return withProject(input.projectFolder, (project) => reportOn(project, input));
}

export function reportInWorker(project: Project, places: Places): Promise<PlayTestReport> {
  return inWorker(import.meta.url, reportTask, { ...places, projectFolder: project.folder });
}
