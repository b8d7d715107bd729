import type { Command } from 'commander';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { findLine } from '../../script/find-line.ts';
import { allTakes, takesOfLine } from '../../takes/list-takes.ts';
import { printJson, printTable, warn } from '../terminal.ts';
import { addTakesAddCommand } from './add-command.ts';
import { addSplitCommand } from './split-command.ts';

interface ListOptions {
  line?: string;
  binned?: boolean;
  json?: boolean;
}

function listTakes({ db }: Project, { line, binned, json }: ListOptions): void {
  const takes = (line === undefined ? allTakes(db) : takesOfLine(db, findLine(db, line).id)).filter(
    (take) => binned === true || !take.binned,
  );
  if (json) printJson(takes);
  else if (takes.length === 0) warn('No takes found.');
  else {
    printTable(
      takes.map((take) => [
        take.id,
        take.line,
        `${take.duration.toFixed(2)} s`,
        take.binned ? 'binned' : (take.verdict?.kind ?? '-'),
        take.flags.join(', '),
      ]),
    );
  }
}

export function addTakesCommands(program: Command): void {
  const takes = program.command('takes').description('add, split and list takes');
  addTakesAddCommand(takes);
  addSplitCommand(takes);
  takes
    .command('list')
    .description("list a project's takes")
    .argument('<project>')
    .option('--line <id>', "only this line's")
    .option('--binned', 'include the takes in the bin')
    .option('--json', 'print one JSON array')
    .action((folder: string, options: ListOptions) =>
      withProject(folder, (project) => listTakes(project, options)),
    );
}
