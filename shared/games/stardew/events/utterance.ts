import { quickQuestionParts, type Command } from './commands.ts';
import { randomTexts } from './extension.ts';

/** The text that an event command shows. */
export interface Utterance {
  /** Null where nobody in particular speaks. */
  actor: string | null;
  texts: string[];
  /** Why Vox Box never sees it; null for a dialogue box. */
  unvoiceable: string | null;
}

export const notABox = (what: string): string =>
  `The game shows it as ${what}, and Vox Box plays only in dialogue boxes.`;
const AFTER_EVENT = 'The game shows it after the event, with no key for Vox Box to find.';
/** A sprite sheet that stands in for several villagers in turn. */
const COSTUMES = 'ClothesTherapyCharacters';

export function utteranceOf(command: Command): Utterance | null {
  const [first = '', second = '', third = ''] = command.words;
  // A question mark after a name means that the actor may be absent.
  const name = first.replace(/\?$/, '');
  const actor = name === COSTUMES ? null : name;
  switch (command.name) {
    case 'speak':
      return { actor, texts: [second], unvoiceable: null };
    case 'splitspeak':
      return { actor, texts: second.split('~'), unvoiceable: null };
    case 'speakrandom':
      return { actor, texts: randomTexts(command.text), unvoiceable: null };
    case 'textabovehead':
      return { actor, texts: [second], unvoiceable: notABox('a speech bubble') };
    case 'message':
      return { actor: null, texts: [first], unvoiceable: notABox('a message') };
    case 'question':
      return { actor: null, texts: second.split('#', 1), unvoiceable: notABox('a menu') };
    case 'quickquestion':
      return {
        actor: null,
        texts: [quickQuestionParts(command).prompt],
        unvoiceable: notABox('a menu'),
      };
    case 'end':
      return /^dialogue(?:WarpOut)?$/i.test(first)
        ? { actor: second, texts: [third], unvoiceable: AFTER_EVENT }
        : null;
    default:
      return null;
  }
}
