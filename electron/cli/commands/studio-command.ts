import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { isPackName } from '../../../shared/api/packs.ts';
import { withProject } from '../../project/open-project.ts';
import { print, warn } from '../terminal.ts';

interface Options {
  browser?: boolean;
  open: boolean;
  port?: number;
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

async function openInBrowser(project: string | undefined, options: Options): Promise<void> {
  // Loaded here, so that the other commands start quickly.
  const { startStudio } = await import('../../server/start.ts');
  const { default: open } = await import('open');
  const host = {
    async showFolder(path: string): Promise<void> {
      await open(path);
    },
  };
  const running = await startStudio({ host, project, port: options.port });
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  print(`Cuebooth is running. Open this link in Chrome or Edge: ${running.url}`);
  if (options.open) await open(running.url).catch(() => undefined);
  await stopped;
  await running.close();
}

export function addStudioCommand(program: Command): void {
  program
    .argument('[project]', 'a project or a pack to open in the studio')
    .option('--browser', 'open the studio in a browser, not in its own window')
    .option('--no-open', 'only print the link of the browser studio')
    .option('--port <number>', 'the port to listen on', portNumber)
    .action(async (typed: string | undefined, options: Options) => {
      if (typed !== undefined && /^[a-z]+$/.test(typed) && !existsSync(typed)) {
        program.error(`error: "${typed}" is neither a command nor a project folder`);
      }
      if (program.args.length > 1) program.error('error: the studio opens one project at a time');
      const project = typed === undefined ? undefined : resolve(typed);
      if (project !== undefined && !isPackName(project))
        await withProject(project, () => undefined);
      if (!options.browser && options.open) {
        const { openInElectron } = await import('../electron-door.ts');
        const door = await openInElectron({ project, port: options.port });
        if (door.opened) {
          process.exitCode = door.exitCode;
          return;
        }
        warn(`The desktop window is not available (${door.reason}); using the browser instead.`);
      }
      await openInBrowser(project, options);
    })
    .allowExcessArguments();
}
