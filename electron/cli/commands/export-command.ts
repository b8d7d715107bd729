import { InvalidArgumentError, Option, type Command } from 'commander';
import { contentsInWords } from '../../../shared/api/export.ts';
import { DECIDABLE } from '../../../shared/script/decision.ts';
import { count } from '../../../shared/text/count.ts';
import { withProject } from '../../project/open-project.ts';
import { asJob, print, warn } from '../terminal.ts';
import { withLine } from '../../export/line-words.ts';

interface Options {
  includeUnreviewed?: boolean;
  zip?: boolean;
  loudness?: number;
  release?: boolean;
  testing?: boolean;
}

function parseLoudness(typed: string): number {
  const range = DECIDABLE.project.shape.loudness;
  const { data } = range.safeParse(Number(typed));
  if (data !== undefined) return data;
  throw new InvalidArgumentError(`Give a number from ${range.minValue} to ${range.maxValue}.`);
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write the approved takes as a mod')
    .argument('<project>')
    .argument('<mod-folder>', 'the folder to create or update')
    .option('--include-unreviewed', 'also export takes that nobody has reviewed')
    .option('--zip', 'also write <mod-folder>.zip')
    .option('--release', 'Final Fantasy IX: write only .akb.bytes files, this once')
    .addOption(
      new Option('--testing', 'Final Fantasy IX: write Ogg files, this once').conflicts('release'),
    )
    .option(
      '--loudness <LUFS>',
      "use this target and not the project's, such as -18",
      parseLoudness,
    )
    .action(async (path: string, folder: string, options: Options) => {
      const { includeUnreviewed = false, zip = false, loudness } = options;
      const form = options.release ? 'release' : options.testing ? 'testing' : undefined;
      const { exportMod } = await import('../../export/export-mod.ts');
      const report = await withProject(path, (project) =>
        asJob((job) => exportMod(project, { folder, includeUnreviewed, zip, loudness, form }, job)),
      );
      for (const warning of report.warnings) warn(`warning: ${withLine(warning)}`);
      print(
        `Exported ${contentsInWords(report.voiced, report.extras)} to ${report.folder}: ` +
          `${count(report.written, 'file')} written, ${report.unchanged} unchanged, ` +
          `${report.removed} removed.`,
      );
      if (report.zip !== null) print(`Zipped to ${report.zip}.`);
    });
}
