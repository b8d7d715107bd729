import { checkLimit } from '../../allowance.ts';
import { assetPath, partsOfKey, startsAnEvent } from '../content/asset.ts';
import type { Library, Wording } from '../content/library.ts';
import { importLimits } from '../limits.ts';
import type { Sources } from '../speech.ts';
import { routesOf } from './extension.ts';
import { scriptCommands, type WrittenCommand } from './script-commands.ts';
import { commandsAfter } from './written-in-code.ts';

/** A script in Data/Events. */
export interface ScriptPlace {
  location: string;
  key: string;
}

export interface FollowedEvent {
  /** The event's own commands, then those of each fork that it can reach. */
  commands: WrittenCommand[];
  forks: ScriptPlace[];
  missingForks: string[];
}

type Scripts = Pick<Sources, 'library' | 'spendCommands'>;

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

function scriptAt({ location, key }: ScriptPlace, library: Library): Wording[] {
  return library.wordings(assetPath({ kind: 'events', name: location }), key);
}

/** `script` is given for an event that the game's code starts from some other asset. */
export function followEvent(
  start: ScriptPlace,
  { library, spendCommands }: Scripts,
  script = scriptAt(start, library),
): FollowedEvent {
  const event: FollowedEvent = { commands: [], forks: [], missingForks: [] };
  const queue = [{ ...start, wordings: script, unverified: false }];
  const seen = new Set([`${start.location}:${start.key}`]);

  function reach(fork: ScriptPlace, wordings: Wording[], unverified: boolean): void {
    const name = `${fork.location}:${fork.key}`;
    if (seen.has(name)) return;
    seen.add(name);
    if (wordings.length === 0) event.missingForks.push(fork.key);
    else {
      event.forks.push(fork);
      queue.push({ ...fork, wordings, unverified });
    }
  }

  function reachIfThere(fork: ScriptPlace, unverified: boolean): void {
    if (scriptAt(fork, library).length > 0) reach(fork, scriptAt(fork, library), unverified);
  }

  for (const [position, { location: origin, key, wordings, unverified }] of queue.entries()) {
    let location = origin;
    const branch = position === 0 ? [] : [`In the branch “${key.replace(/^.*:/, '')}”`];
    for (const command of scriptCommands(wordings, library)) {
      const { name, words, wording } = command;
      spendCommands(wording.file, 1);
      checkLimit(
        wording.file,
        event.commands.length,
        importLimits.eventCommands,
        'commands in one event',
      );
      const [first = '', second = first, third = ''] = words;
      for (const each of [command, ...commandsAfter(command, library)]) {
        event.commands.push({
          ...each,
          ...(unverified && { unverified }),
          wording,
          hints: [...each.hints, ...branch],
        });
      }
      if (name === 'changelocation') location = first;
      if (name === 'changetotemporarymap') location = 'Temp';
      for (const route of routesOf(command)) reachIfThere({ location, key: route }, true);
      if (name !== 'fork' && name !== 'switchevent') continue;
      const fork = { location, key: name === 'fork' ? second : first };
      const [asset, entry] = partsOfKey(fork.key) ?? ['', ''];
      reach(
        fork,
        third.toLowerCase() === 'true' ? library.wordings(asset, entry) : scriptAt(fork, library),
        unverified,
      );
    }
    if (position > 0) continue;
    for (const fork of FORKS_IN_CODE.get(runningId(start)) ?? []) reachIfThere(fork, false);
  }
  return event;
}

/** Returns the events, in any location, that can branch to a script. */
export function findForkParents(scripts: Scripts): (fork: ScriptPlace) => ScriptPlace[] {
  const { library } = scripts;
  const nameOf = ({ location, key }: ScriptPlace): string => `${location.toLowerCase()}:${key}`;
  const parents = new Map<string, ScriptPlace[]>();
  for (const location of library.namesOf('events')) {
    for (const [key, script] of library.table(assetPath({ kind: 'events', name: location })) ??
      []) {
      if (!isEvent(key, script)) continue;
      const start = { location, key };
      for (const name of followEvent(start, scripts).forks.map(nameOf)) {
        if (!parents.get(name)?.push(start)) parents.set(name, [start]);
      }
    }
  }
  return (fork) => parents.get(nameOf(fork)) ?? [];
}
