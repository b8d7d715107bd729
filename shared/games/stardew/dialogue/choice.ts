import type { Gender } from '../address.ts';

/** One way that something outside the script can turn out. */
export interface Choice {
  /** Names the variant in line IDs, so it must not change. */
  tag: string;
  hint: string | null;
  /** Whether what follows is a speech of its own, and not another wording of the same one. */
  branches?: true;
  gender?: Gender;
  week?: { part: number; of: number };
}

/** Decides, for one reading of a script, everything that the game decides while it runs. */
export interface Chooser {
  /** The position of the option that holds. A topic gets the same answer throughout a reading. */
  choose(topic: string, options: readonly Choice[]): number;
  /** The choices made so far. */
  made(): Choice[];
}

export const genderChoices: Record<Gender, Choice> = {
  male: { tag: 'male', hint: 'If the player is male', gender: 'male' },
  female: { tag: 'female', hint: 'If the player is female', gender: 'female' },
};

export function chooseGender(chooser: Chooser): Gender {
  const { male, female } = genderChoices;
  return chooser.choose('gender', [male, female]) === 0 ? 'male' : 'female';
}

export function chooseWhether(
  chooser: Chooser,
  tag: string,
  ifSo: string,
  ifNot: string | null,
): boolean {
  const options = [
    { tag, hint: ifSo },
    { tag: `not-${tag}`, hint: ifNot },
  ];
  return chooser.choose(tag, options) === 0;
}

/** Each choice doubles the readings. No entry of the base game comes near this. */
const MAX_READINGS = 256;
const MAX_CHOICES = 24;

/** Calls `read` once for each combination of the choices that it asks for. */
export function everyReading<Reading>(read: (chooser: Chooser) => Reading): {
  readings: Reading[];
  complete: boolean;
} {
  const readings: Reading[] = [];
  let path: number[] = [];
  let complete = true;
  while (readings.length < MAX_READINGS) {
    const steps = new Map<string, { picked: number; options: readonly Choice[] }>();
    readings.push(
      read({
        choose(topic, options) {
          if (steps.size === MAX_CHOICES && !steps.has(topic)) {
            complete = false;
            return 0;
          }
          const step = steps.get(topic) ?? { picked: path[steps.size] ?? 0, options };
          steps.set(topic, step);
          return step.picked;
        },
        made: () => [...steps.values()].flatMap(({ picked, options }) => options[picked] ?? []),
      }),
    );
    const taken = [...steps.values()];
    const last = taken.findLastIndex(({ picked, options }) => picked + 1 < options.length);
    if (last < 0) return { readings, complete };
    path = taken.slice(0, last + 1).map(({ picked }, at) => (at === last ? picked + 1 : picked));
  }
  return { readings, complete: false };
}
