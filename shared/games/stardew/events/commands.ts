import { genders, type Gender } from '../address.ts';
import type { Library } from '../content/library.ts';
import { argumentsOf, splitOutsideQuotes } from '../dialogue/arguments.ts';
import { genderChoices } from '../dialogue/choice.ts';
import { resolveGenderBlocks } from '../dialogue/gender.ts';
import { spokenBox } from '../dialogue/spoken-box.ts';
import { expandTags } from '../dialogue/tags.ts';
import { nestedCommands } from './extension.ts';

export interface Command {
  /** Exactly as the game holds it while it runs, because this is part of Vox Box's key. */
  text: string;
  /** In lower case. */
  name: string;
  words: string[];
  /** When the game runs it. */
  hints: string[];
  /** A mod's command holds it or leads to it, so the key under which it shows is not known. */
  unverified?: true;
}

function command(text: string, hints: string[]): Command {
  const [name = '', ...words] = argumentsOf(text);
  return { text, name: name.toLowerCase(), words, hints };
}

function splitScript(script: string, library: Library, gender: Gender): string[] {
  const resolved = expandTags(
    resolveGenderBlocks(script, () => gender),
    library,
    () => gender,
  );
  return splitOutsideQuotes(resolved, '/')
    .map((text) => text.trim())
    .filter((text) => text !== '');
}

/** `quickQuestion prompt#answer#answer(break)commands(break)commands` */
export function quickQuestionParts({ text }: Command): {
  prompt: string;
  answers: string[];
  sections: string[];
} {
  const [head = '', ...sections] = text.replace(/^\s*\S+ ?/, '').split('(break)');
  const [prompt = '', ...answers] = head.split('#');
  return { prompt, answers, sections };
}

function withInnerCommands(outer: Command): Command[] {
  const nested = nestedCommands(outer.text);
  if (nested.length > 0) {
    return [
      outer,
      ...nested.map((text): Command => ({ ...command(text, outer.hints), unverified: true })),
    ];
  }
  if (outer.name !== 'quickquestion') return [outer];
  const { answers, sections } = quickQuestionParts(outer);
  const inner = sections.flatMap((section, at) => {
    const hints = [...outer.hints, `After the answer “${spokenBox(answers[at] ?? '').text}”`];
    // The game does not trim these, so their spaces are part of the key.
    return section.split('\\').map((text) => command(text, hints));
  });
  return [outer, ...inner];
}

/** A script's commands in order. One that differs by the player's gender comes once for each. */
export function commandsOf(script: string, library: Library): Command[] {
  const texts = {
    male: splitScript(script, library, 'male'),
    female: splitScript(script, library, 'female'),
  };
  const ofOther = { male: new Set(texts.female), female: new Set(texts.male) };
  const commands: Command[] = [];
  for (let at = 0; at < Math.max(texts.male.length, texts.female.length); at++) {
    for (const gender of genders) {
      const text = texts[gender][at];
      if (text === undefined) continue;
      const { hint } = genderChoices[gender];
      if (hint !== null && !ofOther[gender].has(text)) commands.push(command(text, [hint]));
      else if (gender === 'male') commands.push(command(text, []));
    }
  }
  return commands.flatMap(withInnerCommands);
}
