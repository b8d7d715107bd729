import type { Command } from 'commander';
import type { Part } from '../../../shared/api/split.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { count } from '../../../shared/text/count.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { lineById } from '../../script/list-lines.ts';
import { acceptParts } from '../../split/accept-parts.ts';
import { splitRecording } from '../../split/split-recording.ts';
import { actorMeant } from '../../team/casting.ts';
import { actorName } from '../arguments.ts';
import { authorOf } from '../author.ts';
import { asJob, print, printJson, printTable, warn } from '../terminal.ts';

interface Options {
  speaker?: string;
  actor?: string;
  includeDoubtful?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

function clock(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}

function rowOf({ db }: Project, { start, end, line, confident }: Part): string[] {
  if (line === null) return [clock(start), clock(end), 'no line', '', ''];
  const text = lineById(db, line)?.text ?? '';
  return [clock(start), clock(end), confident ? 'confident' : 'doubtful', line, text];
}

async function split(
  project: Project,
  file: string,
  options: Options,
  job: JobContext,
): Promise<void> {
  const { speaker, includeDoubtful = false, dryRun, json } = options;
  const actor = actorMeant(project.db, options.actor ?? authorOf(project));
  const { parts, matched } = await splitRecording(project, { file, speaker }, job);
  const chosen = parts.flatMap(({ start, end, line, confident }) =>
    line !== null && (confident || includeDoubtful) ? { start, end, line } : [],
  );
  const added = dryRun ? [] : await acceptParts(project, { file, parts: chosen, actor }, job);
  if (json) printJson(parts);
  else printTable(parts.map((part) => rowOf(project, part)));

  if (!matched) {
    const message =
      `The language of this project's script is not supported for matching, so no part of ${file} has a line. ` +
      'Open the recording in the studio to give the parts their lines.';
    if (!dryRun) throw new Refusal(message);
    warn(message);
  } else if (parts.length === 0) warn(`No speech was found in ${file}.`);
  else {
    const known = added.filter(({ duplicate }) => duplicate).length;
    const unmatched = parts.filter(({ line }) => line === null).length;
    const doubtful = parts.length - unmatched - chosen.length;
    const leftOut = [
      doubtful > 0 && count(doubtful, 'doubtful part'),
      unmatched > 0 && `${count(unmatched, 'part')} with no line`,
    ].filter(Boolean);
    const sentences = [
      `${dryRun ? 'Would add' : 'Added'} ${count(chosen.length - known, 'take')}.`,
      known > 0 && `${count(known, 'take')} had been added before.`,
      leftOut.length > 0 && `Left out: ${leftOut.join(' and ')}.`,
      doubtful > 0 &&
        'Review them in the studio, or add the doubtful ones with --include-doubtful.',
    ];
    (json ? warn : print)(sentences.filter(Boolean).join(' '));
  }
}

export function addSplitCommand(takes: Command): void {
  takes
    .command('split')
    .description('cut one long recording into takes, and match them to the script')
    .argument('<project>')
    .argument('<audio>', 'a WAV, FLAC, MP3, Ogg, Opus, M4A or AIFF file')
    .option('--speaker <name>', "match only this character's lines")
    .option('--actor <name>', 'who recorded it (default: your name in the studio)', actorName)
    .option('--include-doubtful', 'add the doubtful matches too')
    .option('--dry-run', 'show the parts, and add nothing')
    .option('--json', 'print one JSON array')
    .action((folder: string, file: string, options: Options) =>
      withProject(folder, (project) => asJob((job) => split(project, file, options, job))),
    );
}
