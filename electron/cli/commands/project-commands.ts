import { InvalidArgumentError, Option, type Command } from 'commander';
import { importSummary } from '../../../shared/api/script.ts';
import { newProject, type NewProject } from '../../../shared/api/studio.ts';
import { GAMES, gameById, languageOf } from '../../../shared/games/registry.ts';
import { messageOf, Refusal } from '../../../shared/refusal.ts';
import { count } from '../../../shared/text/count.ts';
import { createProject } from '../../project/create-project.ts';
import { withProject } from '../../project/open-project.ts';
import { importScript } from '../../script/import-script.ts';
import { Settings } from '../../settings/settings.ts';
import { asJob, print, warn } from '../terminal.ts';

type Answers = Record<string, string>;

function withAnswer(text: string, answers: Answers | undefined): Answers {
  const [, id, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (id === undefined || value === undefined)
    throw new InvalidArgumentError('Write it as ID=VALUE.');
  return { ...answers, [id]: value };
}

export function addProjectCommands(program: Command): void {
  program
    .command('new')
    .description('create a project')
    .argument('<project>', 'the folder to create')
    .addOption(
      new Option('--game <game>', 'the game')
        .choices(GAMES.map(({ id }) => id))
        .makeOptionMandatory(),
    )
    .option('--language <code>', "the script's language (default: English)")
    .option('--name <text>', "the mod's name (default: the folder's)")
    .option('--author <text>', "the mod's author")
    .action((folder: string, options: Omit<NewProject, 'folder'>, command: Command) => {
      const game = gameById(options.game);
      let language = game.languages[0];
      try {
        if (options.language !== undefined) language = languageOf(game, options.language);
      } catch (error) {
        command.error(`error: ${messageOf(error)}`);
      }
      const { data: request, error } = newProject.safeParse({ ...options, folder });
      if (!request) {
        command.error(
          `error: ${error.issues.map((i) => `${i.path.join()}: ${i.message}`).join('; ')}`,
        );
      }
      const created = createProject(request, new Settings().preferences.name);
      print(`Created ${created} for ${game.title}, ${language.name}.`);
    });

  program
    .command('import')
    .description('read a script into a project; the format is detected')
    .argument('<project>')
    .argument('<paths...>', 'files or folders')
    .option('--answer <id=value>', 'answer a question that an earlier import asked', withAnswer)
    .action(async (folder: string, paths: string[], options: { answer?: Answers }) => {
      const order = { paths, answers: options.answer, author: new Settings().preferences.name };
      const report = await withProject(folder, (project) =>
        asJob((job) => importScript(project, order, job)),
      );
      for (const { severity, file, message } of report.problems) {
        warn(`${severity}: ${file}: ${message}`);
      }
      for (const { id, file, question, choices } of report.questions) {
        const ways = choices.map(({ value, label }) => `\n  --answer ${id}=${value}  ${label}`);
        warn(`question: ${file}: ${question} Import again with one of:${ways.join('')}`);
      }
      if (report.lines === 0 && report.questions.length > 0)
        throw new Refusal('Nothing was imported.');
      print(importSummary(report));
      if (report.strayTakes > 0) {
        warn(
          `warning: the script no longer has a line for ${count(report.strayTakes, 'take')}. ` +
            'Nothing was deleted: reattach them in the Script workspace.',
        );
      }
    });
}
