import type { Library } from '../content/library.ts';
import { resolveGender } from '../dialogue/gender.ts';
import { genders } from '../address.ts';
import { commandsOf, type Command } from './commands.ts';

const STRINGS = 'Strings/StringsFromCSFiles';

/** By the command that leads to them: the speaker, and the numbers of the game's `Event.cs` strings. */
const SPEECHES = new Map<
  string,
  [actor: string, numbers: number[], hint: (count: number) => string]
>([
  [
    'grandpaevaluation',
    ['Grandpa', [1306, 1307, 1308, 1309], (count) => `With ${count} of 4 candles lit`],
  ],
  [
    'grandpaevaluation2',
    ['Grandpa', [1315, 1316, 1317, 1318], (count) => `With ${count} of 4 candles lit`],
  ],
  ['question shanecliffs', ['Shane', [1760, 1761, 1763, 1764], (count) => `After answer ${count}`]],
  ['catquestion', ['Marnie', [1798], () => 'If the player turns the pet down']],
]);

/** The texts that one command, `elliottbooktalk`, picks among. */
export function bookTalks(library: Library): string[] {
  if (!library.isTranslated(STRINGS)) return [];
  return [1257, 1258, 1259, 1260].flatMap(
    (number) => library.text(`${STRINGS}:Event.cs.${number}`) ?? [],
  );
}

/** A loaded string as the game's code gets it, for each of the player's genders. */
export function loadedTexts(text: string): string[] {
  return [...new Set(genders.map((gender) => resolveGender(text, () => gender)))];
}

/** The `speak` commands that the game's code puts after this one. */
export function commandsAfter({ name, words }: Command, library: Library): Command[] {
  const speech = SPEECHES.get(
    name === 'question' ? `${name} ${words[0]?.toLowerCase() ?? ''}` : name,
  );
  if (!speech || !library.isTranslated(STRINGS)) return [];
  const [actor, numbers, hint] = speech;
  return numbers.flatMap((number, at) => {
    const text = library.text(`${STRINGS}:Event.cs.${number}`);
    return (text === null ? [] : loadedTexts(text))
      .flatMap((loaded) => commandsOf(`speak ${actor} "${loaded}"`, library))
      .map((command) => ({ ...command, hints: [hint(at + 1)] }));
  });
}
