import type { Command } from 'commander';
import { contentsInWords } from '../../../shared/api/export.ts';
import { adoptionSummary, type AdoptReport } from '../../../shared/api/install.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { count } from '../../../shared/text/count.ts';
import { withLine } from '../../export/line-words.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { Settings } from '../../settings/settings.ts';
import { actorName } from '../arguments.ts';
import { authorOf } from '../author.ts';
import { asJob, print, warn } from '../terminal.ts';

interface InstallOptions {
  includeUnreviewed?: boolean;
}

interface AdoptOptions {
  approve?: boolean;
  actor?: string;
  dryRun?: boolean;
}

async function install(
  project: Project,
  chosen: string | undefined,
  { includeUnreviewed = false }: InstallOptions,
): Promise<void> {
  const { findGame } = await import('../../install/find-game.ts');
  const { installMod } = await import('../../install/install-mod.ts');
  const settings = new Settings();
  const gameFolder = chosen ?? (await findGame(project.game, settings));
  if (gameFolder === null) {
    throw new Refusal(
      `${project.game.title} was not found in Steam's libraries. Give its folder: cuebooth install <project> <game folder>`,
    );
  }
  const report = await asJob((job) =>
    installMod(project, settings, { gameFolder, includeUnreviewed }, job),
  );
  for (const warning of report.warnings) warn(`warning: ${withLine(warning)}`);
  print(`Installed ${contentsInWords(report.voiced, report.extras)} in ${report.folder}.`);
  if (report.edit) print(`Switched it on in ${report.edit.file}. Backup: ${report.edit.backup}`);
  print(report.nextStep);
}

function printAdoption(report: AdoptReport): void {
  for (const { reason, files } of report.leftOut) {
    warn(`warning: ${count(files.length, 'file')} left out. ${reason}\n  ${files.join('\n  ')}`);
  }
  for (const warning of report.warnings) warn(`warning: ${warning}`);
  for (const failure of report.failures) warn(`error: ${failure}`);
  print(adoptionSummary(report).join('\n'));
  if (report.failures.length > 0 || report.lines === 0) process.exitCode = 1;
}

export function addInstallCommand(program: Command): void {
  program
    .command('install')
    .description('export the mod into the game and switch it on')
    .argument('<project>')
    .argument('[game-folder]', "default: the last one used, or the one in Steam's libraries")
    .option('--include-unreviewed', 'also install takes that nobody has reviewed')
    .action((path: string, folder: string | undefined, options: InstallOptions) =>
      withProject(path, (project) => install(project, folder, options)),
    );
  program
    .command('adopt')
    .description("make takes of an existing voice mod's files")
    .argument('<project>')
    .argument('<mod-folder>', 'it is only read')
    .option('--approve', 'approve the takes, on lines that have no approved take')
    .option('--actor <name>', 'who recorded them (default: your name in the studio)', actorName)
    .option('--dry-run', 'only say what would be added')
    .action(async (path: string, folder: string, options: AdoptOptions) => {
      const { approve = false, actor = '', dryRun = false } = options;
      const { adoptMod } = await import('../../install/adopt-mod.ts');
      const order = { folder, approve, actor, dryRun };
      const report = await withProject(path, (project) =>
        asJob((job) => adoptMod(project, { ...order, author: authorOf(project) }, job)),
      );
      printAdoption(report);
    });
}
