import { Option, type Command } from 'commander';
import { SHEET_STATUSES, sheetSummary, type SheetReport } from '../../../shared/api/sheets.ts';
import { count } from '../../../shared/text/count.ts';
import { withProject } from '../../project/open-project.ts';
import { authorOf } from '../author.ts';
import { asJob, print, printJson, warn } from '../terminal.ts';

interface ExportOptions {
  actor?: string;
  speaker?: string;
  status?: (typeof SHEET_STATUSES)[number];
}

interface ImportOptions {
  dryRun?: boolean;
  overrule?: boolean;
  encoding?: string;
  json?: boolean;
}

function printReport(file: string, report: SheetReport, { dryRun, json }: ImportOptions): void {
  for (const remark of report.remarks) warn(`${file}: ${remark}`);
  for (const { place, message } of report.problems) warn(`${file}, ${place}: ${message}`);
  if (report.problems.some(({ contested }) => contested))
    warn('To let the sheet win over the studio, add --overrule.');
  if (json) {
    printJson([report]);
    return;
  }
  for (const { what, from, to } of report.edits)
    print(`${what}: ${JSON.stringify(from)} -> ${JSON.stringify(to)}`);
  print(sheetSummary(report) + (dryRun ? ' This was a dry run.' : ''));
}

export function addSheetCommands(program: Command): void {
  const sheet = program.command('sheet').description('work with people who do not use Cuebooth');
  sheet
    .command('export')
    .description('write a recording script')
    .argument('<project>')
    .argument('<file>', 'ending in .xlsx, .csv or .html')
    .option('--actor <name>', "only this actor's lines")
    .option('--speaker <name>', "only this speaker's lines")
    .addOption(new Option('--status <status>', 'only with this status').choices(SHEET_STATUSES))
    .action(async (folder: string, file: string, { status, ...filter }: ExportOptions) => {
      const { exportSheet } = await import('../../team/sheets/export-sheet.ts');
      const written = await withProject(folder, (project) =>
        asJob((job) =>
          exportSheet(project, { ...filter, statuses: status && [status], file }, job),
        ),
      );
      print(`Wrote ${written.file}: ${count(written.lines, 'line')}.`);
    });
  sheet
    .command('import')
    .description('take speakers, casting, direction and verdicts from a sheet')
    .argument('<project>')
    .argument('<file>', 'an XLSX or CSV file')
    .option('--dry-run', 'only show what would change')
    .option('--overrule', 'let the sheet win where the studio has decided otherwise since')
    .option('--encoding <name>', 'the code page of a CSV that is not Unicode')
    .option('--json', 'print one JSON array')
    .action(async (folder: string, file: string, options: ImportOptions) => {
      const { importSheet } = await import('../../team/sheets/import-sheet.ts');
      const { dryRun, overrule, encoding } = options;
      const { report } = await withProject(folder, (project) => {
        const author = dryRun ? null : authorOf(project);
        return asJob((job) => importSheet(project, { file, overrule, encoding, author }, job));
      });
      printReport(file, report, options);
      if (report.problems.length > 0) process.exitCode = 1;
    });
}
