import type { Command } from 'commander';
import {
  describeLessons,
  lessonsIn,
  wantsVoice,
  type MissingLine,
} from '../../../shared/api/play-test.ts';
import { allAdditions, type Finding } from '../../../shared/games/log.ts';
import { count } from '../../../shared/text/count.ts';
import { decide } from '../../decisions/decide.ts';
import { modFolderOf } from '../../export/mod-folder.ts';
import { additionChanges } from '../../play-test/additions.ts';
import { logFileIn, logOf } from '../../play-test/log-file.ts';
import { reportOn } from '../../play-test/report.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { Settings } from '../../settings/settings.ts';
import { authorOf } from '../author.ts';
import { print, printJson, printTable, warn } from '../terminal.ts';

interface Options {
  json?: boolean;
  learn?: boolean;
  learnAll?: boolean;
}

function described({ tone, message }: Finding): string {
  return tone === 'warning' || tone === 'error' ? `${tone}: ${message}` : message;
}

function jsonOf({ id, speaker, text, status, file, times, reason, variants }: MissingLine): object {
  return { id, speaker, text, status, file, times, reason, variants: variants.map(({ id }) => id) };
}

function printLines(lines: MissingLine[]): void {
  const wanted = lines.filter(wantsVoice);
  printTable(
    wanted.map(({ id, status, speaker, text, reason }) => [
      id,
      status ?? 'unknown',
      speaker ?? '-',
      reason === null ? text : `${text} [${reason}]`.trim(),
    ]),
  );
  const silent = lines.length - wanted.length;
  const besides = silent > 0 ? `, besides ${silent} skipped or unvoiceable` : '';
  warn(`${count(wanted.length, 'line')} not found${besides}.`);
}

async function readLog(project: Project, path: string, options: Options): Promise<void> {
  const settings = new Settings();
  const log = logOf(project);
  const places = { file: logFileIn(path, log), modFolder: modFolderOf(project, settings) };
  let { findings, lines } = reportOn(project, places);
  if (!log.listsLines) {
    if (options.json) printJson(findings);
    else findings.map(described).forEach(print);
    return;
  }
  const lessons = lessonsIn(lines, options.learnAll ?? false);
  const learns = options.learn ?? options.learnAll;
  if (learns) {
    const changes = additionChanges(project.game, allAdditions(lessons));
    await project.write((db) => decide(db, authorOf(project), changes));
    ({ findings, lines } = reportOn(project, places));
  }
  findings.map(described).forEach(warn);
  if (options.json) printJson(lines.map(jsonOf));
  else printLines(lines);
  const amount = describeLessons(lessons);
  if (learns) warn(`Added ${amount} to the script.`);
  else if (lessons.length > 0) warn(`Add --learn to put ${amount} from the log into the script.`);
}

export function addLogCommand(program: Command): void {
  program
    .command('log')
    .description("read the game's log, and list the lines that it did not find")
    .argument('<project>')
    .argument('<log>', 'the log, or the folder that holds it')
    .option('--json', 'print one JSON array')
    .option('--learn', 'add the lines that the script lacks, and the variants that are advised')
    .option('--learn-all', 'like --learn, with every variant that the log offers')
    .action((folder: string, path: string, options: Options) =>
      withProject(folder, (project) => readLog(project, path, options)),
    );
}
