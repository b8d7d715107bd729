import type { Command } from 'commander';
import type { Finding } from '../../../shared/api/export.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { count } from '../../../shared/text/count.ts';
import { withLine } from '../../export/line-words.ts';
import { withProject } from '../../project/open-project.ts';
import { Settings } from '../../settings/settings.ts';
import { asJob, print, printJson, warn } from '../terminal.ts';

interface Options {
  includeUnreviewed?: boolean;
  json?: boolean;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description(
      "verify the project's files, and list what would go wrong or be left out in an export",
    )
    .argument('<project>')
    .option('--include-unreviewed', 'also check takes that nobody has reviewed')
    .option('--json', 'print one JSON array')
    .action(async (path: string, { includeUnreviewed = false, json }: Options) => {
      const { checkInWorker } = await import('../../export/check-project.ts');
      const { modFolderOf } = await import('../../export/mod-folder.ts');
      const { verifyProject } = await import('../../backups/verify.ts');
      const findings = await withProject(path, (project) =>
        asJob(async (job) => {
          const folder = modFolderOf(project, new Settings());
          const damage = await verifyProject(project, job);
          const check = await checkInWorker(project, { folder, includeUnreviewed }, job);
          return [...damage, ...check.findings];
        }),
      ).catch((error: unknown): Finding[] => {
        // A program that asked for JSON gets an array even of a project that cannot be opened.
        if (!json || !(error instanceof Refusal)) throw error;
        warn(`error: ${error.message}`);
        return [{ severity: 'error', line: null, message: error.message }];
      });
      const errors = findings.filter(({ severity }) => severity === 'error').length;
      if (errors > 0) process.exitCode = 1;
      if (json) {
        printJson(findings.map(({ severity, line, message }) => ({ severity, line, message })));
        return;
      }
      for (const finding of findings) print(`${finding.severity}: ${withLine(finding)}`);
      print(`${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.`);
    });
}
