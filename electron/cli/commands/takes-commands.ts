import type { Command } from 'commander';
import { Refusal } from '../../../shared/refusal.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { findLine } from '../../script/find-line.ts';
import { addFile } from '../../takes/add-files.ts';
import { allTakes, takesOfLine } from '../../takes/list-takes.ts';
import { authorOf } from '../author.ts';
import { asJob, print, printJson, printTable, warn } from '../terminal.ts';
import { addSplitCommand } from './split-command.ts';

interface AddOptions {
  line: string;
  approve?: boolean;
  actor?: string;
}

interface ListOptions {
  line?: string;
  binned?: boolean;
  json?: boolean;
}

/** One bad file does not keep the others out, but the command then fails. */
async function addFiles(
  project: Project,
  files: string[],
  options: AddOptions,
  job: JobContext,
): Promise<void> {
  const line = findLine(project.db, options.line).id;
  const { approve = false, actor = authorOf(project) } = options;
  for (const [done, file] of files.entries()) {
    job.progress(done, files.length, file);
    try {
      const { id, duplicate } = await addFile(project, { file, line, actor, approve }, job);
      const outcome = duplicate ? 'was already a take of' : 'is now a take of';
      print(`${file} ${outcome} ${line}${approve ? ', approved' : ''} (${id}).`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      warn(`error: ${error.message}`);
      process.exitCode = 1;
    }
  }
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
  const takes = program.command('takes').description('add and list takes');
  takes
    .command('add')
    .description('add audio files as takes of a line')
    .argument('<project>')
    .argument('<audio...>', 'WAV, FLAC, MP3, Ogg, Opus, M4A or AIFF files')
    .requiredOption('--line <id>', 'the line that they are takes of')
    .option('--approve', 'approve the take; of several, the last')
    .option('--actor <name>', 'who recorded them (default: your name in the studio)')
    .action((folder: string, files: string[], options: AddOptions) =>
      withProject(folder, (project) => asJob((job) => addFiles(project, files, options, job))),
    );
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
