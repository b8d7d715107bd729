import type { Item } from '../../../shared/games/items.ts';
import type { Finding } from '../../../shared/games/log.ts';
import type { ModDetails } from '../../../shared/games/mod-plan.ts';
import { isUpdateKey } from '../../../shared/games/stardew/pack/manifest-faults.ts';
import {
  CONTENT_PATCHER,
  dependenciesOf,
  FORMAT,
  isSameId,
  updateKeysOf,
  VOX_BOX,
  type Dependency,
} from '../../../shared/games/stardew/pack/manifest.ts';
import { isOlder, semanticVersion } from '../../../shared/games/stardew/pack/versions.ts';
import { askSmapi, type ModAnswer, type ModQuestion } from './smapi-api.ts';

type Needed = Pick<Dependency, 'id' | 'name' | 'minimumVersion'>;

const MAX_QUOTE = 200;
/** For other mods, the service looks the pages up by ID. */
const PAGES = new Map([
  [CONTENT_PATCHER, ['Nexus:1915']],
  [VOX_BOX, ['GitHub:ichortower/VoxBox']],
]);
const NO_ANSWER = {
  unreachable: 'smapi.io could not be reached. If you are offline, try again later.',
  unusable: 'smapi.io gave no answer that Cuebooth can read. Try again later.',
};

/** With an ID that the service does not know, only the key itself can lead to a page. */
const idOfKey = (key: string): string => `FAKE.${key.replace(/\W+/g, '.')}`;

function currentVersion(answer: ModAnswer | undefined): string | undefined {
  return (answer?.metadata?.main ?? answer?.metadata?.optional ?? answer?.suggestedUpdate)?.version;
}

function aboutDependency({ name, minimumVersion }: Needed, answer?: ModAnswer): Finding {
  const current = currentVersion(answer);
  if (current === undefined) {
    const message = `smapi.io knows no version of ${name}. It does not list every mod.`;
    return { tone: 'info', message };
  }
  if (isOlder(current, minimumVersion)) {
    const message = `${name} is at ${current}, but the pack asks for ${minimumVersion} or later, so nobody could load it.`;
    return { tone: 'warning', message };
  }
  return { tone: 'done', message: `${name} is at ${current}.` };
}

function aboutKey(key: string, ownVersion: string, answer?: ModAnswer): Finding {
  const current = currentVersion(answer);
  if (current === undefined) {
    const said = answer?.errors?.[0]?.slice(0, MAX_QUOTE) ?? 'Check the key.';
    const message = `${key} does not lead to a published mod. ${said}`;
    return { tone: 'warning', message };
  }
  if (isOlder(ownVersion, current)) {
    const message = `${key} leads to version ${current}, which is newer than this pack, so players would be told to update. Check the key, or raise the version.`;
    return { tone: 'warning', message };
  }
  return { tone: 'done', message: `${key} leads to version ${current}.` };
}

/** The current versions of the pack's dependencies, and whether its update keys resolve. */
export async function checkOnline(
  details: ModDetails,
  items: readonly Item[],
  timeLimit?: number,
): Promise<Finding[]> {
  const needed: Needed[] = [
    { id: CONTENT_PATCHER, name: 'Content Patcher', minimumVersion: FORMAT },
    ...dependenciesOf(items).filter(({ id }) => !isSameId(id, CONTENT_PATCHER)),
  ];
  const keys = updateKeysOf(items).filter(isUpdateKey);
  const question = (id: string, updateKeys: string[], version: string): ModQuestion => {
    const installedVersion = semanticVersion(version);
    return { id, updateKeys, ...(installedVersion !== null && { installedVersion }) };
  };
  const reply = await askSmapi(
    [
      ...needed.map(({ id, minimumVersion }) => question(id, PAGES.get(id) ?? [], minimumVersion)),
      ...keys.map((key) => question(idOfKey(key), [key], details.version)),
    ],
    timeLimit,
  );
  if (typeof reply === 'string') {
    return [{ tone: 'info', message: `${NO_ANSWER[reply]} You can export without this check.` }];
  }
  const answerTo = (id: string): ModAnswer | undefined =>
    reply.find((answer) => isSameId(answer.id, id));
  return [
    ...needed.map((mod) => aboutDependency(mod, answerTo(mod.id))),
    ...keys.map((key) => aboutKey(key, details.version, answerTo(idOfKey(key)))),
  ];
}
