import { Option, type Command } from 'commander';
import { STATUSES, type Status } from '../../../shared/script/status.ts';
import { fold } from '../../../shared/text/fold.ts';
import type { Db } from '../../project/database.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { eachLine, type StoredLine } from '../../script/list-lines.ts';
import { speakersOf } from '../../script/overview.ts';
import { printTable, streamJson, warn } from '../terminal.ts';

interface Options {
  speaker?: string;
  status?: Status;
  search?: string;
  json?: boolean;
}

function* wantedLines(db: Db, { speaker, status, search }: Options): Generator<StoredLine> {
  const isWanted = (name: string | null): boolean =>
    speaker === undefined || fold(name ?? '') === fold(speaker.trim());
  // Two characters may differ only in letter case, and then both are meant.
  const names = speakersOf(db).filter(({ name }) => isWanted(name));
  if (names.length === 0) return;
  const only = names.length === 1 ? names[0]?.name : undefined;
  for (const line of eachLine(db, { search, statuses: status && [status], speaker: only })) {
    if (isWanted(line.speaker)) yield line;
  }
}

function* asJson(project: Project, lines: Iterable<StoredLine>): Generator<object> {
  const { game, language } = project;
  for (const { id, speaker, text, status, scene, hints, source, take, ...line } of lines) {
    const { address, unvoiceable } = line;
    const lookup = game.lookupOf(address, language);
    yield { id, speaker, text, status, ...lookup, scene, hints, source, take, unvoiceable };
  }
}

async function listLines(project: Project, options: Options): Promise<void> {
  const lines = wantedLines(project.db, options);
  if (options.json) {
    await streamJson(asJson(project, lines));
    return;
  }
  const rows = Array.from(lines, (line) => [line.id, line.status, line.speaker ?? '-', line.text]);
  if (rows.length === 0) warn('No lines found.');
  else printTable(rows);
}

export function addLinesCommand(program: Command): void {
  program
    .command('lines')
    .description("list a project's lines")
    .argument('<project>')
    .option('--speaker <name>', "only this speaker's")
    .addOption(new Option('--status <status>', 'only with this status').choices(STATUSES))
    .option('--search <text>', 'only with these words, or this ID')
    .option('--json', 'print one JSON array')
    .action((folder: string, options: Options) =>
      withProject(folder, (project) => listLines(project, options)),
    );
}
