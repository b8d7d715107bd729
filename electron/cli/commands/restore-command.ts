import type { Command } from 'commander';
import { restoreSummary } from '../../../shared/api/backups.ts';
import { asJob, print } from '../terminal.ts';

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('rebuild a damaged project from its backups')
    .argument('<project>')
    .option(
      '--backup <name>',
      "a file in the project's backups folder (default: the newest sound one)",
    )
    .action(async (folder: string, { backup }: { backup?: string }) => {
      const { restoreProject } = await import('../../backups/restore.ts');
      print(restoreSummary(await asJob((job) => restoreProject(folder, backup, job))));
    });
}
