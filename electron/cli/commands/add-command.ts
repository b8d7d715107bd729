import type { Command } from 'commander';
import { deliverySummary, newTakesOf, type DeliveredFile } from '../../../shared/api/deliveries.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { findLine } from '../../script/find-line.ts';
import { diskPath, localDisk } from '../../script/local-disk.ts';
import { addFiles } from '../../takes/add-files.ts';
import { checkWords } from '../../takes/check-words.ts';
import { takeById } from '../../takes/list-takes.ts';
import { actorMeant } from '../../team/casting.ts';
import { addDelivery } from '../../team/deliveries/add-delivery.ts';
import { isZip } from '../../team/deliveries/gather-files.ts';
import { actorName } from '../arguments.ts';
import { authorOf } from '../author.ts';
import { asJob, print, printJson, printTable, warn } from '../terminal.ts';

interface AddOptions {
  line?: string;
  approve?: boolean;
  actor?: string;
  checkWords?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

/** One bad file does not keep the others out, but the command then fails. */
async function addToLine(
  project: Project,
  files: string[],
  line: string,
  options: AddOptions,
  job: JobContext,
): Promise<string[]> {
  const { approve = false } = options;
  const author = authorOf(project);
  const actor = actorMeant(project.db, options.actor ?? author);
  const order = { files: files.map((file) => ({ file })), line, actor, author, approve };
  const { added, failed } = await addFiles(project, order, job);
  for (const { file, id, duplicate } of added) {
    const outcome = duplicate ? 'was already a take of' : 'is now a take of';
    const approved = approve && id === added.at(-1)?.id ? ', approved' : '';
    print(`${file} ${outcome} ${line}${approved} (${id}).`);
  }
  for (const { message } of failed) warn(`error: ${message}`);
  if (failed.length > 0) process.exitCode = 1;
  return added.flatMap(({ id, duplicate }) => (duplicate ? [] : id));
}

function printDelivery(files: DeliveredFile[], { dryRun = false, json }: AddOptions): void {
  if (json) {
    printJson(
      files.map(({ file, outcome, line, take, problem, candidates }) => {
        const ids = { line: line?.id ?? null, take, candidates: candidates.map(({ id }) => id) };
        return { file, outcome, ...ids, problem };
      }),
    );
  } else {
    const words = { new: dryRun ? 'would add' : 'added', known: 'already there' };
    printTable(
      files.flatMap(({ file, outcome, line }) =>
        line && (outcome === 'new' || outcome === 'known') ? [[words[outcome], line.id, file]] : [],
      ),
    );
    print(deliverySummary(files, dryRun));
  }
  const problems = files.flatMap(({ problem }) => problem ?? []);
  for (const problem of problems) warn(`error: ${problem}`);
  if (files.some(({ outcome }) => outcome === 'unplaced')) {
    warn('Name such a file after its line, or add it alone with --line ID.');
  }
  if (problems.length > 0) process.exitCode = 1;
}

async function addTakes(
  project: Project,
  paths: string[],
  options: AddOptions,
  job: JobContext,
): Promise<string[]> {
  const { actor, approve = false, dryRun = false, json } = options;
  const line = options.line === undefined ? undefined : findLine(project.db, options.line).id;
  const holdsFiles = (path: string): boolean =>
    isZip(path) || localDisk.kindOf(diskPath(path)) === 'folder';
  if (line !== undefined && !dryRun && !json && !paths.some(holdsFiles)) {
    return addToLine(project, paths, line, options, job);
  }
  const order = { paths, line, actor, approve, dryRun, author: authorOf(project) };
  const files = await addDelivery(project, order, job);
  printDelivery(files, options);
  return newTakesOf(files);
}

/** It takes a tenth of a second a take, which would make a large delivery several times slower. */
const WORDS_CHECKED_UP_TO = 50;

async function addAndCheck(
  project: Project,
  paths: string[],
  options: AddOptions,
  job: JobContext,
): Promise<void> {
  const added = await addTakes(project, paths, options, job);
  if (added.length > WORDS_CHECKED_UP_TO && !options.checkWords) {
    warn('So many takes are not checked for wrong lines unless you add --check-words.');
    return;
  }
  for (const id of await checkWords(project, added, job)) {
    const { line, fileName } = takeById(project.db, id);
    warn(`warning: ${fileName ?? id} sounds more like a line beside ${line}.`);
  }
}

export function addTakesAddCommand(takes: Command): void {
  takes
    .command('add')
    .description('add audio as takes of the lines that the files are named after')
    .argument('<project>')
    .argument(
      '<audio...>',
      'WAV, FLAC, MP3, Ogg, Opus, M4A or AIFF files, or folders and zips of them',
    )
    .option('--line <id>', 'the line that they are all takes of, whatever their names')
    .option('--approve', 'approve the take; of several, the last')
    .option('--actor <name>', 'who recorded them (default: whoever is cast, else you)', actorName)
    .option('--check-words', `look for wrong lines even among over ${WORDS_CHECKED_UP_TO} files`)
    .option('--dry-run', 'show the matches and add nothing')
    .option('--json', 'print one JSON array')
    .action((folder: string, files: string[], options: AddOptions) =>
      withProject(folder, (project) => asJob((job) => addAndCheck(project, files, options, job))),
    );
}
