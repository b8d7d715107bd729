import { assetPath, startsAnEvent } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import { commandsOf, type Command } from './commands.ts';

/** A script in Data/Events. */
export interface ScriptPlace {
  location: string;
  key: string;
}

export interface FollowedEvent {
  /** The event's own commands, then those of each fork that it can reach. */
  commands: Command[];
  forks: ScriptPlace[];
  missingForks: string[];
}

const forksIn = (location: string, ...keys: string[]): ScriptPlace[] =>
  keys.map((key) => ({ location, key }));

/** No script names these; the game's code picks them. */
const FORKS_IN_CODE = new Map([
  ['15', forksIn('Temp', 'decorate', 'leave')],
  ['27', forksIn('SebastianRoom', 'warrior', 'healer')],
  ['4081148', forksIn('Temp', 'poppy', 'heavy', 'techno', 'honkytonk')],
]);

export function isEvent(key: string, script: string): boolean {
  return key.includes('/') || startsAnEvent(script);
}

/** The name that the script gives an event, without its preconditions. */
export function eventName(key: string): string {
  return key.replace(/\/.*/s, '');
}

/** The ID that an event has while it runs. The game sets its own for those that code starts. */
export function runningId({ location, key }: ScriptPlace): string {
  if (key === 'missingBundleComplete') return '192393';
  if (key === 'IslandDepart') return '-157039427';
  if (key === 'PlayerKilled' && /^(?:Mine|IslandSouth|Hospital)$/i.test(location)) return '-1';
  return eventName(key);
}

export function followEvent(start: ScriptPlace, library: Library): FollowedEvent {
  const event: FollowedEvent = { commands: [], forks: [], missingForks: [] };
  const scriptAt = ({ location, key }: ScriptPlace): string | null =>
    library.table(assetPath({ kind: 'events', name: location }))?.get(key) ?? null;
  const queue = [{ ...start, script: scriptAt(start) ?? '' }];
  const seen = new Set([`${start.location}:${start.key}`]);

  function reach(fork: ScriptPlace, script: string | null): void {
    const name = `${fork.location}:${fork.key}`;
    if (seen.has(name)) return;
    seen.add(name);
    if (script === null) event.missingForks.push(fork.key);
    else {
      event.forks.push(fork);
      queue.push({ ...fork, script });
    }
  }

  for (const [position, { location: origin, key, script }] of queue.entries()) {
    let location = origin;
    for (const command of commandsOf(script, library)) {
      const { name, words, hints } = command;
      const [first = '', second = first, third = ''] = words;
      event.commands.push(
        position === 0 ? command : { ...command, hints: [...hints, `In the branch “${key}”`] },
      );
      if (name === 'changelocation') location = first;
      if (name === 'changetotemporarymap') location = 'Temp';
      if (name !== 'fork' && name !== 'switchevent') continue;
      const fork = { location, key: name === 'fork' ? second : first };
      reach(fork, third.toLowerCase() === 'true' ? library.text(fork.key) : scriptAt(fork));
    }
    if (position > 0) continue;
    for (const fork of FORKS_IN_CODE.get(runningId(start)) ?? []) {
      if (scriptAt(fork) !== null) reach(fork, scriptAt(fork));
    }
  }
  return event;
}

/** Returns a test for scripts that some event, in any location, can branch to. */
export function findReachedForks(library: Library): (fork: ScriptPlace) => boolean {
  const nameOf = ({ location, key }: ScriptPlace): string => `${location.toLowerCase()}:${key}`;
  const reached = new Set<string>();
  for (const location of library.namesOf('events')) {
    for (const [key, script] of library.table(assetPath({ kind: 'events', name: location })) ??
      []) {
      if (!isEvent(key, script)) continue;
      for (const fork of followEvent({ location, key }, library).forks) reached.add(nameOf(fork));
    }
  }
  return (fork) => reached.has(nameOf(fork));
}
