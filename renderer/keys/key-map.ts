import { COMMANDS, type Command } from './commands.ts';

export type KeyMap = Record<Command, string>;

export const ALL_COMMANDS = Object.keys(COMMANDS) as Command[];

/** A command whose usual key the user has given to another has none, and so is the empty string. */
export function keyMapOf(chosen: Partial<Record<string, string>>): KeyMap {
  const taken = new Set(ALL_COMMANDS.map((command) => chosen[command]));
  const entries = ALL_COMMANDS.map((command) => {
    const { key } = COMMANDS[command];
    return [command, chosen[command] ?? (taken.has(key) ? '' : key)];
  });
  return Object.fromEntries(entries) as KeyMap;
}

/** Gives `key` to `command`. If another command had it, the two swap, so that none is left out. */
export function withKey(
  chosen: Record<string, string>,
  command: Command,
  key: string,
): Record<string, string> {
  const keys = keyMapOf(chosen);
  const owner = ALL_COMMANDS.find((other) => keys[other] === key);
  return { ...chosen, ...(owner && { [owner]: keys[command] }), [command]: key };
}
