import { resolve } from 'node:path';
import type { Command } from 'commander';
import { attachmentsOf, setAttachment, slotNamed, slotsOf } from '../../attachments/attachments.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { authorOf } from '../author.ts';
import { asJob, print, printJson, printTable } from '../terminal.ts';

interface Options {
  remove?: boolean;
  json?: boolean;
}

function list(project: Project, { json }: Options): void {
  const attached = attachmentsOf(project);
  const rows = slotsOf(project).keys.map((movie) => {
    const { fileName = null, duration = null } = attached.get(movie) ?? {};
    return { movie, fileName, duration };
  });
  if (json) printJson(rows);
  else printTable(rows.map(({ movie, fileName }) => [movie, fileName ?? '']));
}

async function attach(project: Project, key: string, audio: string): Promise<void> {
  const { keepAttachment } = await import('../../attachments/keep-attachment.ts');
  const keeping = { projectFolder: project.folder, path: resolve(audio) };
  const value = await asJob((job) => keepAttachment(keeping, job));
  await setAttachment(project, authorOf(project), key, value);
  print(`Attached ${value.fileName} to ${key}.`);
}

async function remove(project: Project, key: string): Promise<void> {
  const attached = attachmentsOf(project).get(key);
  await setAttachment(project, authorOf(project), key, null);
  print(attached ? `Removed ${attached.fileName} from ${key}.` : `Nothing was attached to ${key}.`);
}

export function addAttachCommand(program: Command): void {
  const command = program
    .command('attach')
    .description('give a movie a finished soundtrack, or list the movies')
    .argument('<project>')
    .argument('[movie]', 'such as FMV001')
    .argument('[audio]')
    .option('--remove', "take the movie's soundtrack off")
    .option('--json', 'list the movies as one JSON array');
  command.action(
    (path: string, movie: string | undefined, audio: string | undefined, options: Options) => {
      if (movie === undefined && !options.remove) {
        return withProject(path, (project) => list(project, options));
      }
      if (movie === undefined || (audio === undefined) !== Boolean(options.remove)) {
        return command.error('error: give a movie, and then either an audio file or --remove');
      }
      return withProject(path, (project) => {
        const key = slotNamed(project, movie);
        return audio === undefined ? remove(project, key) : attach(project, key, audio);
      });
    },
  );
}
