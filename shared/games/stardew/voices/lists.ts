import { Refusal } from '../../../refusal.ts';
import { GAME_DELIVERY, LIMITS, type Delivery, type ListName } from './voice.ts';

/** Lists that can be chosen by name. */
export const NAMED_LISTS: Record<ListName, Record<string, number[]>> = {
  pitch: {
    Unchanged: [],
    'Slightly varied': [-100, -50, 0, 50, 100],
    'Sing-song': [-300, 0, 200, 400, 700],
    Higher: [300, 400, 500],
    'Very high': [800, 900, 1000, 1100],
    Lower: [-500, -400, -300],
    'Very low': [-1000, -900, -800],
  },
  delay: {
    'With every letter': GAME_DELIVERY.delay,
    Fast: [45, 60],
    Talking: [75, 90, 110],
    Slow: [140, 170, 200],
    Halting: [90, 120, 300],
    'When the last sound ends': [],
  },
  volume: {
    Unchanged: [],
    Uneven: [0.6, 0.8, 1],
    Soft: [0.5, 0.6],
    'Very soft': [0.2, 0.3],
    Loud: [1.4],
    Silent: [0],
  },
};

function named(pitch: string, delay: string, volume: string): Delivery {
  return {
    pitch: NAMED_LISTS.pitch[pitch] ?? [],
    delay: NAMED_LISTS.delay[delay] ?? [],
    volume: NAMED_LISTS.volume[volume] ?? [],
  };
}

export const NATURAL = named('Slightly varied', 'Talking', 'Unchanged');

export const PRESETS: Record<string, Delivery> = {
  Natural: NATURAL,
  Excited: named('Higher', 'Fast', 'Unchanged'),
  Gruff: named('Lower', 'Slow', 'Unchanged'),
  Shy: named('Slightly varied', 'Halting', 'Soft'),
  Typewriter: GAME_DELIVERY,
};

export function writeList(list: number[]): string {
  return list.join(', ');
}

/** The name of a list, or null for one that someone typed. */
export function nameOfList(name: ListName, list: number[]): string | null {
  const lists = Object.entries(NAMED_LISTS[name]);
  return lists.find(([, other]) => writeList(other) === writeList(list))?.[0] ?? null;
}

/** Numbers as people type them, or paste them from a content pack. */
export function readList(name: ListName, typed: string): number[] {
  const { least, most, whole } = LIMITS[name];
  const plain = typed.normalize('NFKC').replace(/[−–]/g, '-');
  // Much of the world writes a half as 0,5.
  const pointed = whole ? plain : plain.replace(/(?<![\d.])(\d),(?=\d+(?![\d.]))/g, '$1.');
  const words = pointed.split(/[\s,;、[\]]+/).filter(Boolean);
  return words.map((word) => {
    const value = /^[+-]?(?:\d+\.?\d*|\.\d+)$/.test(word) ? Number(word) : NaN;
    const fits = value >= least && value <= most && (!whole || Number.isInteger(value));
    // Anything finer would be written back as 1e-7, which is not accepted.
    if (fits) return Number(value.toFixed(6));
    throw new Refusal(
      `“${word}” will not do. Use ${whole ? 'whole ' : ''}numbers from ${least} to ${most}, with commas between them.`,
    );
  });
}
