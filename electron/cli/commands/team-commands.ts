import type { Command } from 'commander';
import {
  mergeSummary,
  sentSummary,
  type MergeReport,
  type PackOptions,
} from '../../../shared/api/packs.ts';
import { count } from '../../../shared/text/count.ts';
import { decide } from '../../decisions/decide.ts';
import { copyOf } from '../../project/copy.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { castChanges, recipientOf } from '../../team/casting.ts';
import { actorName } from '../arguments.ts';
import { authorOf } from '../author.ts';
import { asJob, print, printJson, warn } from '../terminal.ts';

function printMerge(report: MergeReport, dryRun: boolean): void {
  const changes = mergeSummary(report);
  if (changes.length === 0) {
    print('The project already has everything in this pack.');
    return;
  }
  if (report.statusChanges > 0)
    changes.push(`${count(report.statusChanges, 'line')} with a new status`);
  print([dryRun ? 'Merging would bring:' : 'Merged:', ...changes].join('\n  '));
}

async function actorFor(project: Project, typed?: string): Promise<string | undefined> {
  if (typed === undefined || copyOf(project.db).actor !== null) return typed;
  const { actor, changes } = recipientOf(project.db, typed);
  if (changes.length > 0) {
    await project.write((db) => decide(db, authorOf(project), changes));
    warn(
      `Nobody played ${actor}, so an actor called ${actor} now does. Give their credit name in the Cast workspace.`,
    );
  }
  return actor;
}

function addPackCommands(pack: Command): void {
  pack
    .command('send')
    .description("write a pack: an actor's lines, or from an actor's copy, what is new")
    .argument('<project>')
    .argument('<file>', 'the pack to write, usually ending in .cuepack')
    .option(
      '--actor <name>',
      'whom it is for: an actor or a character (default: everything, for another director)',
      actorName,
    )
    .option('--everything', 'also what has been sent before')
    .option('--cues', "also the takes of the lines before the actor's")
    .action(async (folder: string, file: string, options: PackOptions) => {
      const { sendPack } = await import('../../team/packs/send-pack.ts');
      const sent = await withProject(folder, async (project) => {
        const actor = await actorFor(project, options.actor);
        const order = { ...options, actor, file, from: authorOf(project) };
        return asJob((job) => sendPack(project, order, job));
      });
      print(`Wrote ${sent.file}: ${sentSummary(sent)}.`);
      if (sent.empty) {
        warn(
          'warning: nothing is new since the last pack. To send it all again, add --everything.',
        );
      }
    });
  pack
    .command('open')
    .description('make a new project from a pack')
    .argument('<file>')
    .argument('<new-project>', 'the folder to create')
    .action(async (file: string, folder: string) => {
      const { openPack } = await import('../../team/packs/merge-pack.ts');
      print(`Created ${await asJob((job) => openPack(file, folder, job))}.`);
    });
  pack
    .command('merge')
    .description("add a pack's takes and decisions to a project")
    .argument('<project>')
    .argument('<file>')
    .option('--dry-run', 'only show what would change')
    .option('--json', 'print one JSON array')
    .action(async (folder: string, file: string, options: { dryRun?: boolean; json?: boolean }) => {
      const { mergePack } = await import('../../team/packs/merge-pack.ts');
      const { dryRun = false, json } = options;
      const report = await withProject(folder, (project) =>
        asJob((job) => mergePack(project, { file, dryRun }, job)),
      );
      if (json) printJson([report]);
      else printMerge(report, dryRun);
    });
}

export function addTeamCommands(program: Command): void {
  program
    .command('cast')
    .description('say who plays a character')
    .argument('<project>')
    .argument('<character>')
    .argument('<actor>', 'their name', actorName)
    .action((folder: string, character: string, actor: string) =>
      withProject(folder, async (project) => {
        await project.write((db) =>
          decide(db, authorOf(project), castChanges(db, character, actor)),
        );
        print(`${actor} plays ${character}.`);
      }),
    );
  addPackCommands(program.command('pack').description('trade work with the team, as files'));
}
