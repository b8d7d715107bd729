import { useEffect, useEffectEvent, useRef } from 'react';
import type { Command } from './commands.ts';
import { keyName } from './key-name.ts';
import { belongsToControl } from './key-owner.ts';
import { useKeyMap } from './use-keys.ts';

/** Keys that repeat while they are down, and whose release ends a gesture. They go before `useKeys`. */
export function useHeldKeys(
  steps: Partial<Record<Command, () => void>>,
  onRelease: () => void,
): void {
  const keys = useKeyMap();
  const held = useRef(false);
  const onEvent = useEffectEvent((event: Event) => {
    if (event instanceof KeyboardEvent && event.type === 'keydown') {
      const name = keyName(event);
      const step = Object.entries(steps).find(([command]) => keys[command as Command] === name);
      if (!step || belongsToControl(event, name)) return;
      event.preventDefault();
      held.current = true;
      step[1]();
    } else if (held.current) {
      held.current = false;
      onRelease();
    }
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['keydown', 'keyup', 'blur']) {
      const options = { signal: listening.signal, capture: type === 'keydown' };
      addEventListener(type, (event) => onEvent(event), options);
    }
    return () => listening.abort();
  }, []);
}
