import { COMMANDS, type Command } from './commands.ts';

export type KeyMap = Record<Command, string>;

export const ALL_COMMANDS = Object.keys(COMMANDS) as Command[];

export function placeOf(command: Command): string | null {
  const details = COMMANDS[command];
  return 'only' in details ? details.only : null;
}

/** Whether one press could mean both. While a retake is asked for, its reasons come before all else. */
function compete(a: Command, b: Command): boolean {
  const places = [placeOf(a), placeOf(b)];
  return places[0] === places[1] || (places.includes(null) && !places.includes('retake'));
}

/** A command whose usual key the user has given to another has none, and so is the empty string. */
export function keyMapOf(chosen: Partial<Record<string, string>>): KeyMap {
  const moved = ALL_COMMANDS.filter((command) => chosen[command] !== undefined);
  const entries = ALL_COMMANDS.map((command) => {
    const { key } = COMMANDS[command];
    const taken = moved.some((other) => chosen[other] === key && compete(command, other));
    return [command, chosen[command] ?? (taken ? '' : key)];
  });
  return Object.fromEntries(entries) as KeyMap;
}

/** Gives `key` to `command`. Whatever is in the way swaps with it, so that none is left out. */
export function withKey(
  chosen: Record<string, string>,
  command: Command,
  key: string,
): Record<string, string> {
  const keys = keyMapOf(chosen);
  const moves = new Map([[command, key]]);
  // The loop also visits the moves that it adds, since a swapped key may be in use in another place.
  for (const [mover, to] of moves) {
    for (const other of ALL_COMMANDS) {
      const inTheWay = to !== '' && keys[other] === to && compete(mover, other);
      if (inTheWay && !moves.has(other)) moves.set(other, keys[mover]);
    }
  }
  return { ...chosen, ...Object.fromEntries(moves) };
}
