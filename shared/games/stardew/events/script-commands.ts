import type { Library, Wording } from '../content/library.ts';
import { commandsOf, type Command } from './commands.ts';

export interface WrittenCommand extends Command {
  /** The lowest text of the script that has it. */
  wording: Wording;
}

/**
 * The commands of all the texts that a script can have, as one cutscene. They need no conditions,
 * because the key of each is the command itself.
 */
export function scriptCommands(wordings: Wording[], library: Library): WrittenCommand[] {
  const merged: WrittenCommand[] = [];
  for (const wording of wordings) {
    const commands = commandsOf(wording.text, library);
    const earlier = new Set(merged.map(({ text }) => text));
    let next = 0;
    for (const command of commands) {
      if (earlier.has(command.text)) {
        // What is new to this text goes after the last command that it shares.
        next = Math.max(
          next,
          merged.findIndex(({ text }, at) => at >= next && text === command.text) + 1,
        );
        continue;
      }
      const hints = wording.hint === null ? command.hints : [...command.hints, wording.hint];
      merged.splice(next++, 0, { ...command, hints, wording });
    }
  }
  return merged;
}
