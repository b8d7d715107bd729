import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { APP_ROOT } from '../app-paths.ts';
import { explain } from '../explain.ts';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';
import { checkPaths } from './arguments.ts';
import { addAttachCommand } from './commands/attach-command.ts';
import { addCheckCommand } from './commands/check-command.ts';
import { addExportCommand } from './commands/export-command.ts';
import { addInstallCommand } from './commands/install-command.ts';
import { addLinesCommand } from './commands/lines-command.ts';
import { addLogCommand } from './commands/log-command.ts';
import { addProjectCommands } from './commands/project-commands.ts';
import { addRestoreCommand } from './commands/restore-command.ts';
import { addSheetCommands } from './commands/sheet-commands.ts';
import { addStudioCommand } from './commands/studio-command.ts';
import { addTakesCommands } from './commands/takes-commands.ts';
import { addTeamCommands } from './commands/team-commands.ts';
import { warn } from './terminal.ts';

const FAILED = 1;
const WRONG_USAGE = 2;

const { version, description } = JSON.parse(
  readFileSync(join(APP_ROOT, 'package.json'), 'utf8'),
) as { version: string; description: string };

const program = new Command('cuebooth')
  .description(description)
  .version(version)
  .helpCommand(true)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see the usage.')
  .hook('preAction', (_, command) => checkPaths(command))
  .exitOverride();
addProjectCommands(program);
addLinesCommand(program);
addTakesCommands(program);
addExportCommand(program);
addAttachCommand(program);
addCheckCommand(program);
addRestoreCommand(program);
addInstallCommand(program);
addLogCommand(program);
addSheetCommands(program);
addTeamCommands(program);
// Last, because commands inherit the settings that the program has when they are added.
addStudioCommand(program);

// The reader of a pipe, such as `head`, may leave early.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    // Whatever step met it, a refusal by the disk is no bug.
    const { path } = Object(error) as { path?: string };
    warn(`error: ${explain(path ? fileRefusal(error, `use ${path}`) : error)}`);
    process.exitCode = FAILED;
  }
}
