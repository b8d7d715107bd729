import { Refusal } from '../../refusal.ts';
import type { Coverage, ImportProblem, Script, ScriptRequest } from '../game.ts';
import type { StardewAddress } from './address.ts';
import { assetPath, type Asset } from './content/asset.ts';
import { openLibrary } from './content/library.ts';
import { readAssets } from './content/read-assets.ts';
import { dialogueSpeeches } from './dialogue/dialogue-speeches.ts';
import { findReplyKeys } from './dialogue/reply-keys.ts';
import { eventSpeeches } from './events/event-speeches.ts';
import { eventName, findReachedForks } from './events/follow-event.ts';
import { ScriptDraft } from './script-draft.ts';

const MAX_REASONS = 5;

function nothingFound({ paths, language }: ScriptRequest, problems: ImportProblem[]): Refusal {
  const reasons = problems.slice(0, MAX_REASONS).map(({ file, message }) => `${file}: ${message}`);
  const advice =
    'Choose the unpacked content folder that holds Characters/Dialogue and Data/Events.';
  const summary = `No Stardew Valley script in ${language.name} was found in ${paths.join(', ')}.`;
  return new Refusal([summary, ...(reasons.length > 0 ? reasons : [advice])].join('\n'));
}

function coverageOf(asset: Asset): Coverage {
  const keys = [...asset.table.keys()];
  const entries = asset.kind === 'events' ? keys.map(eventName) : keys;
  return { origin: assetPath(asset), entries: asset.root === null ? entries : null };
}

/** Files give assets, assets give speeches, and speeches give lines. */
export function readScript(request: ScriptRequest): Script<StardewAddress> {
  const draft = new ScriptDraft();
  const assets = readAssets(request, draft.problems);
  if (assets.length === 0) throw nothingFound(request, draft.problems);

  const library = openLibrary(request.disk, request.language, assets);
  const isReplyKey = findReplyKeys(library);
  const isReached = findReachedForks(library);
  for (const asset of assets) {
    const speeches =
      asset.kind === 'dialogue'
        ? dialogueSpeeches(asset, library, isReplyKey)
        : eventSpeeches(asset, library, isReached, (entry, fault) =>
            draft.reportFault(asset, entry, fault),
          );
    for (const speech of speeches) draft.add(asset, speech);
  }
  return {
    scenes: [...draft.scenes.values()],
    lines: [...draft.lines.values()],
    coverage: assets.map(coverageOf),
    entryCount: assets.reduce((count, { table }) => count + table.size, 0),
    problems: draft.problems,
  };
}
