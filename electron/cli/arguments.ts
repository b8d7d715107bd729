import { basename } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { DECIDABLE } from '../../shared/script/decision.ts';
import { isDeviceName } from '../../shared/text/file-name.ts';
import { DATABASE_NAME } from '../project/database.ts';
import { isProject } from '../project/open-project.ts';

/** Every other argument of every command is a path. */
const NAMES = ['character', 'actor', 'movie'];

export function actorName(text: string): string {
  const { data } = DECIDABLE.character.shape.actor.safeParse(text);
  if (data === undefined) throw new InvalidArgumentError('A name has 1 to 200 letters.');
  return data;
}

/** Windows would report such a path as missing, or make a file that Explorer cannot delete. */
export function faultOnWindows(path: string): string | null {
  const name = basename(path);
  if (/[*?]/.test(name)) return 'wildcards are not expanded. Give the folder, or name each file';
  if (/[<>"|]/.test(name)) return 'Windows allows none of < > " | in a name. Choose another';
  return isDeviceName(name) ? 'Windows keeps that name for a device. Choose another' : null;
}

/** Catches the slips that are the same in every command, before anything is opened. */
export function checkPaths(command: Command): void {
  const paths = command.registeredArguments.flatMap((argument, at) => {
    const given = NAMES.includes(argument.name()) ? [] : (command.processedArgs[at] as unknown);
    return [given ?? []].flat().map((path) => ({ name: argument.name(), path: path as string }));
  });
  for (const { name, path } of paths) {
    // An unset variable in a script gives this, and it would mean the current folder.
    if (path.trim() === '') command.error(`error: the path for <${name}> is empty`);
    const fault = process.platform === 'win32' ? faultOnWindows(path) : null;
    if (fault !== null) command.error(`error: cannot use ${path}: ${fault}.`);
  }
  const [first, ...others] = paths;
  const project = others.find(({ path }) => isProject(path));
  if (
    first?.name === 'project' &&
    project &&
    !isProject(first.path) &&
    basename(first.path) !== DATABASE_NAME
  ) {
    command.error(
      `error: ${first.path} is not a project, but ${project.path} is. Give the project first.`,
    );
  }
}
