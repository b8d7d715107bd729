import type { Language } from '../../game.ts';
import { battleCueOf, type BattleCue } from '../message/battle-cue.ts';
import { partyNames } from '../party.ts';
import type { NameCounts } from './text-block.ts';

/** A full stop inside a name shortens a word, as in "Lv. 5 Death". */
const PUNCTUATED = /[!?…！？。、:：“”«»「」‥─]|\.\.|[.,]$/;

const LONGEST_NAME = { characters: 32, words: 5, japanese: 12 };

/** After a sentence, this many names in a row show that the sentence was an attack's shout. */
const SHORTEST_LATER_RUN = 3;

function readsAsName({ speaker, text }: BattleCue): boolean {
  const isJapanese = /[\u3040-\u30ff]/.test(text);
  return (
    speaker === null &&
    !PUNCTUATED.test(text) &&
    text.length <= (isJapanese ? LONGEST_NAME.japanese : LONGEST_NAME.characters) &&
    text.split(' ').length <= LONGEST_NAME.words
  );
}

/** Several words with no number may be a message whose translator left out the full stop. */
function mayBeMessage(cue: BattleCue | undefined): boolean {
  return cue !== undefined && cue.text.split(' ').length >= 3 && !/\d/.test(cue.text);
}

/** Runs of neighbours that read as names. An entry with no words does not break one. */
function runsOfNames(cues: ReadonlyMap<number, BattleCue>): number[][] {
  let run: number[] = [];
  const runs = [run];
  for (const [index, cue] of cues) {
    if (readsAsName(cue)) run.push(index);
    else runs.push((run = []));
  }
  return runs;
}

/**
 * Which entries of a battle are the names of enemies and attacks. `cues` are in order. Where in
 * doubt an entry is a message, and so is an attack whose name is a shout such as "Take that!".
 */
export function namesAmong(cues: ReadonlyMap<number, BattleCue>, counts?: NameCounts): Set<number> {
  const runs = runsOfNames(cues);
  if (counts) {
    const enemies = [...cues.keys()].filter((index) => index < counts.enemies);
    const attacks = runs.flat().filter((index) => index < counts.enemies + counts.attacks);
    return new Set([...enemies, ...attacks]);
  }
  const names = runs
    .filter((run) => run[0] === 0 || run.length >= SHORTEST_LATER_RUN)
    .flatMap((run) => run.slice(0, run.findLastIndex((at) => !mayBeMessage(cues.get(at))) + 1));
  return new Set([0, ...names]);
}

/** Whether raw entries begin as every battle does: with an enemy, and more names after it. */
export function opensWithNames(entries: readonly string[], language: Language): boolean {
  const party = partyNames(language, []);
  const cues = entries.slice(0, 2).map((entry) => battleCueOf(entry, language, party));
  return cues.length === 2 && cues.every((cue) => cue !== null && readsAsName(cue));
}
