import type { Gender } from '../address.ts';
import type { Speech } from '../speech.ts';
import { sceneAt, withDialogue } from './entry-speeches.ts';

export const SPOUSES = new Map<string, Gender>([
  ...['Abigail', 'Emily', 'Haley', 'Leah', 'Maru', 'Penny'].map(
    (name) => [name, 'female'] as const,
  ),
  ...['Alex', 'Elliott', 'Harvey', 'Sam', 'Sebastian', 'Shane'].map(
    (name) => [name, 'male'] as const,
  ),
]);

export const ANY_SPOUSE =
  'Said by any spouse: it plays for each one who has no recording of their own';

/**
 * A text that every spouse shares, once in each one's voice. Where it has two texts, the first is
 * a husband's and the second a wife's.
 */
export function inEachVoice(
  speech: Speech,
  says: (spouse: string) => boolean = () => true,
): Speech[] {
  if (speech.pack !== null || speech.unvoiceable !== null) return [];
  return [...SPOUSES].flatMap(([spouse, gender], at) => {
    if (!says(spouse)) return [];
    const { texts } = speech.dialogue;
    const own: Speech = {
      ...speech,
      name: spouse,
      layer: { rank: at + 1, when: { Spouse: spouse }, decidable: true, voiceOnly: true },
      speaker: spouse,
      scene: sceneAt(5, 'Any spouse', spouse),
      hints: [`Every spouse says this. This recording plays when married to ${spouse}`],
      optional: true,
    };
    return withDialogue(own, { texts: gender === 'male' ? texts.slice(0, 1) : texts.slice(-1) });
  });
}
