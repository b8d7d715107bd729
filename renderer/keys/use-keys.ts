import { useEffect, useEffectEvent, useRef } from 'react';
import { useStudio } from '../studio/use-studio.ts';
import type { Command } from './commands.ts';
import { keyMapOf, type KeyMap } from './key-map.ts';
import { keyName } from './key-name.ts';
import { belongsToControl } from './key-owner.ts';

const REPEATING: Command[] = ['nextLine', 'previousLine', 'cursorBack', 'cursorOn'];

type Handlers = Partial<Record<Command, () => unknown>>;

export function useKeyMap(): KeyMap {
  return keyMapOf(useStudio().preferences.keys);
}

/**
 * Answers these commands' keys for as long as the component is mounted. With `first`, it does so in
 * place of whatever else would.
 */
export function useKeys(onPress: Handlers, onRelease: Handlers = {}, { first = false } = {}): void {
  const keys = useKeyMap();
  // By physical key, because Shift may come up first and change the key's name.
  const held = useRef(new Map<string, Command>());
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const name = keyName(event);
    const command = (Object.keys(onPress) as Command[]).find((each) => keys[each] === name);
    if (!command || belongsToControl(event, name)) return;
    event.preventDefault();
    held.current.set(event.code, command);
    if (!event.repeat || REPEATING.includes(command)) onPress[command]?.();
  });
  // A window that loses the focus never hears its keys come up.
  const onKeyUp = useEffectEvent((event: Event) => {
    for (const [code, command] of held.current) {
      if (event instanceof KeyboardEvent && event.code !== code) continue;
      held.current.delete(code);
      onRelease[command]?.();
    }
  });
  useEffect(() => {
    const mounted = new AbortController();
    addEventListener('keydown', onKeyDown, { signal: mounted.signal, capture: first });
    addEventListener('keyup', onKeyUp, mounted);
    addEventListener('blur', onKeyUp, mounted);
    return () => mounted.abort();
  }, [first]);
}
