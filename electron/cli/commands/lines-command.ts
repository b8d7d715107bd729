import { Option, type Command } from 'commander';
import { STATUSES, type Status } from '../../../shared/script/status.ts';
import { fold } from '../../../shared/text/fold.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { allLines, type StoredLine } from '../../script/list-lines.ts';
import { printJson, printTable, warn } from '../terminal.ts';

interface Options {
  speaker?: string;
  status?: Status;
  search?: string;
  json?: boolean;
}

function jsonOf({ game, language }: Project, line: StoredLine): object {
  const { id, speaker, text, status, scene, hints, source, take, unvoiceable } = line;
  const lookup = game.lookupOf(line.address, language);
  return { id, speaker, text, status, ...lookup, scene, hints, source, take, unvoiceable };
}

function listLines(project: Project, { speaker, status, search, json }: Options): void {
  const wanted = speaker === undefined ? null : fold(speaker.trim());
  const lines = allLines(project.db, { search, statuses: status && [status] }).filter(
    (line) => wanted === null || fold(line.speaker ?? '') === wanted,
  );
  if (json) printJson(lines.map((line) => jsonOf(project, line)));
  else if (lines.length === 0) warn('No lines found.');
  else printTable(lines.map((line) => [line.id, line.status, line.speaker ?? '-', line.text]));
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
