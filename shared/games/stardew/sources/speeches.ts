import { allowance } from '../../allowance.ts';
import { assetPath, foldEntry } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import { dynamicOptionsIn } from '../dialogue/dynamic-dialogue.ts';
import { findReplyKeys } from '../dialogue/reply-keys.ts';
import { eventSpeeches } from '../events/event-speeches.ts';
import { findForkParents } from '../events/follow-event.ts';
import { importLimits } from '../limits.ts';
import type { Entry, Sources, Speech } from '../speech.ts';
import { codeEventSpeeches } from './code-events.ts';
import { dialogueSpeeches } from './dialogue-file.ts';
import { festivalSpeeches } from './festival.ts';
import { findRouteLines, routeSpeeches } from './routes.ts';
import { engagementSpeeches, giftSpeeches, movieSpeeches, stringSpeeches } from './strings.ts';

function findDynamicOptions(library: Library): Sources['isDynamicOption'] {
  const texts = (['dialogue', 'events'] as const).flatMap((kind) =>
    library
      .namesOf(kind)
      .flatMap((name) => [...(library.table(assetPath({ kind, name }))?.values() ?? [])]),
  );
  const options = new Set(
    texts
      .flatMap((text) => dynamicOptionsIn(text, library))
      .map(({ asset, key }) => foldEntry(asset, key)),
  );
  return (asset, key) => options.has(foldEntry(asset, key));
}

export function surveySources(library: Library, report: Sources['report']): Sources {
  const spendCommands = allowance(importLimits.commands, 'event commands in one import');
  return {
    library,
    spendCommands,
    report,
    isReplyKey: findReplyKeys(library),
    isDynamicOption: findDynamicOptions(library),
    parentsOf: findForkParents({ library, spendCommands }),
    routes: findRouteLines(library),
  };
}

/** Everything that the game says from one entry of any asset. */
export function speechesOf(entry: Entry, sources: Sources): Speech[] {
  const { kind, path } = entry.asset;
  // An option is a line of the dialogue that picks it.
  if (kind === 'schedule' || sources.isDynamicOption(path, entry.key)) return [];
  if (kind === 'events') return eventSpeeches(entry, sources);
  if (kind === 'festival') return festivalSpeeches(entry, sources);
  if (path === 'Data/EngagementDialogue') return engagementSpeeches(entry, sources);
  if (path === 'Data/NPCGiftTastes') return giftSpeeches(entry, sources);
  const onRoute = routeSpeeches(entry, sources);
  if (kind === 'dialogue') {
    // A mod's schedule may point into a dialogue file, and spell the key in its own way.
    const own = dialogueSpeeches(entry, sources);
    const respelled = onRoute.filter(({ key }) => key !== own[0]?.key);
    return respelled.length === 0 ? own : onRoute;
  }
  if (onRoute.length > 0) return onRoute;
  const inCode = codeEventSpeeches(entry, sources);
  if (inCode.length > 0) return inCode;
  return (path === 'Strings/MovieReactions' ? movieSpeeches : stringSpeeches)(entry, sources);
}
