import { useEffect, useEffectEvent } from 'react';
import { COMMANDS, type Command } from './commands.ts';
import { keyName } from './key-name.ts';
import { belongsToControl } from './key-owner.ts';

const REPEATING: Command[] = ['nextLine', 'previousLine'];

/** The key of each command. */
export function useKeyMap(): Record<Command, string> {
  const entries = Object.entries(COMMANDS).map(([command, { key }]) => [command, key]);
  return Object.fromEntries(entries) as Record<Command, string>;
}

/** Answers these commands' keys for as long as the component is mounted. */
export function useKeys(handlers: Partial<Record<Command, () => unknown>>): void {
  const keys = useKeyMap();
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const name = keyName(event);
    const command = (Object.keys(handlers) as Command[]).find((each) => keys[each] === name);
    if (!command || belongsToControl(event, name)) return;
    event.preventDefault();
    if (!event.repeat || REPEATING.includes(command)) handlers[command]?.();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
