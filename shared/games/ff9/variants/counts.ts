import type { Language } from '../../game.ts';
import type { MessageKey } from './variant.ts';

const HUNT_ZONE = 276;
const HUNTERS = 8;
const FIRST_HUNTER: Record<string, number | undefined> = { US: 540, UK: 540, FR: 550, ES: 552 };

const HOT_AND_COLD_ZONE = 945;
const POINTS_MESSAGE: Record<string, number | undefined> = { US: 301, UK: 301, JP: 306 };

/** Something that Memoria counts, so that a message can sound different each time. */
export interface Counter {
  /** What comes before the count in the variant's name. */
  prefix: string;
  label: string;
}

const TAKES_LEAD = { prefix: 'taken_', label: 'Takes the lead' };
const HOLDS_LEAD = { prefix: 'held_', label: 'Keeps the lead' };
const SCORES = { prefix: '', label: 'Scores in this game' };

/** Empty for all but the leaders of the Festival of the Hunt, and the points of Hot & Cold. */
export function countersOf({ zone, message }: MessageKey, { code }: Language): Counter[] {
  const hunter = message - (FIRST_HUNTER[code] ?? 560);
  if (zone === HUNT_ZONE && hunter >= 0 && hunter < HUNTERS) return [TAKES_LEAD, HOLDS_LEAD];
  return zone === HOT_AND_COLD_ZONE && message === (POINTS_MESSAGE[code] ?? 307) ? [SCORES] : [];
}

const ENDINGS: Record<string, string | undefined> = { one: 'st', two: 'nd', few: 'rd' };
const ordinals = new Intl.PluralRules('en', { type: 'ordinal' });

/** When the game plays a numbered variant, in words. Null if it never asks for this one. */
export function occasionOf(key: MessageKey, name: string, language: Language): string | null {
  const [, prefix, count] = /^(\D*)(0|[1-9]\d*)$/.exec(name) ?? [];
  const counter = countersOf(key, language).find((each) => each.prefix === prefix);
  const time = Number(count) + 1;
  return counter ? `${counter.label}, ${time}${ENDINGS[ordinals.select(time)] ?? 'th'} time` : null;
}
