import type { Command } from 'commander';
import { restoreSummary } from '../../../shared/api/backups.ts';
import { verifyDatabase } from '../../backups/verify.ts';
import { withProject } from '../../project/open-project.ts';
import { asJob, print } from '../terminal.ts';

/** A restore takes the script from the backup, so it is not done for nothing. */
function isSound(folder: string): Promise<boolean> {
  return withProject(folder, ({ db }) => verifyDatabase(db)).catch(() => false);
}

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
      if (backup === undefined && (await isSound(folder))) {
        print(
          `The database of ${folder} is sound, so nothing was restored. To go back to a backup anyway, name it with --backup.`,
        );
        return;
      }
      print(restoreSummary(await asJob((job) => restoreProject(folder, backup, job))));
    });
}
