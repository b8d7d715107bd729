import type { Library } from '../content/library.ts';
import type { StringTable } from '../content/string-table.ts';
import { chooseGender, type Choice, type Chooser } from './choice.ts';
import { pickDynamicDialogue } from './dynamic-dialogue.ts';
import { missingReply, missingText, type Fault } from './fault.ts';
import { resolveGender, type AskGender } from './gender.ts';
import { parseDialogue, type Answer, type ParsedDialogue } from './parse.ts';
import { spokenBox } from './spoken-box.ts';
import { expandTags, unresolvedKey } from './tags.ts';

export interface Dialogue {
  /** Several where the player's last answer picks one, as with `splitSpeak`. */
  texts: string[];
  /** What picks among `texts`, where it is not the last answer. */
  pickedBy?: Choice[];
  /** Whether the game resolves gender over the whole string as it loads it. */
  genderFirst: boolean;
  inEvent: boolean;
  /** No reply follows a `$q` question: in a festival, or where the game's code acts on the answer. */
  noReplies?: boolean;
  /** The speaker's own dialogue, which holds the replies to questions. */
  replies: StringTable | null;
  library: Pick<Library, 'text' | 'table'>;
}

export interface Box {
  index: number;
  entry: string;
  choices: Choice[];
  /** False for a box that the game shows with no key. */
  keyed: boolean;
  /** Why the game never gets to this box, or not at an index that is known. */
  neverShown: string | null;
}

/** One way that a dialogue can go, from its first box to the last reply. */
export interface Conversation {
  boxes: Box[];
  /** The index from which the game may show text that is not among `boxes`. */
  unknownFrom: number;
  fault: Fault | null;
}

/** Replies that ask again can form a circle. */
const MAX_QUESTIONS = 12;

function parseWeek(text: string, dialogue: Dialogue, chooser: Chooser): ParsedDialogue {
  const picked = pickDynamicDialogue(text, dialogue.library, chooser);
  const expanded = expandTags(picked, dialogue.library, () => chooseGender(chooser));
  const missing = unresolvedKey(expanded);
  if (missing !== null) {
    return {
      entries: [],
      answers: [],
      quickAnswers: [],
      fault: missingText(`the text ${missing}`),
    };
  }
  const weeks = expanded.split('||');
  const of = weeks.length;
  const options = weeks.map((_, part): Choice => ({
    tag: `week${part + 1}`,
    branches: true,
    hint: `In week ${part + 1} of every ${of}`,
    week: { part, of },
  }));
  const week = of > 1 ? chooser.choose(`week of ${of}`, options) : 0;
  return parseDialogue(weeks[week] ?? '', chooser, dialogue.replies);
}

function chooseReply(
  chooser: Chooser,
  round: number,
  answers: Answer[],
  tagOf: (reply: string, at: number) => string,
): string {
  const byReply = [...Map.groupBy(answers, ({ reply }) => reply)];
  const options = byReply.map(([reply, alike], at): Choice => ({
    tag: `reply-${tagOf(reply, at)}`,
    branches: true,
    hint: `After the answer ${alike.map(({ option }) => `“${spokenBox(option).text}”`).join(' or ')}`,
  }));
  return byReply[chooser.choose(`reply ${round}`, options)]?.[0] ?? '';
}

function openingText(
  { texts, pickedBy, genderFirst }: Dialogue,
  chooser: Chooser,
  gender: AskGender,
): string {
  const options =
    pickedBy ??
    texts.map((_, at): Choice => ({
      tag: `answer${at + 1}`,
      branches: true,
      hint: `After answer ${at + 1} to the last question`,
    }));
  const text = texts[texts.length > 1 ? chooser.choose('last answer', options) : 0] ?? '';
  return genderFirst ? resolveGender(text, gender) : text;
}

export function converse(dialogue: Dialogue, chooser: Chooser): Conversation {
  const gender: AskGender = () => chooseGender(chooser);
  const boxes: Box[] = [];
  const heard = new Set<string>();
  let text = openingText(dialogue, chooser, gender);
  let index = 0;
  let keyed = true;
  let neverShown: string | null = null;
  let unknownFrom = Infinity;
  const end = (known: boolean, fault: Fault | null = null): Conversation => ({
    boxes,
    unknownFrom: Math.min(unknownFrom, known || !keyed ? Infinity : index),
    fault,
  });

  for (let round = 0; round < MAX_QUESTIONS; round++) {
    const { entries, answers, quickAnswers, fault } = parseWeek(text, dialogue, chooser);
    for (const [at, { text: entry, unknownCommand, continues, choices }] of entries.entries()) {
      if (unknownCommand !== null) {
        neverShown ??= `Its index is unknown: it follows ${unknownCommand}, which is not one of the game's commands.`;
        if (keyed) unknownFrom = Math.min(unknownFrom, index + at);
      }
      if (entry !== null) boxes.push({ index: index + at, entry, choices, keyed, neverShown });
      if (entry === null || at === entries.length - 1) continue;
      if (entry.includes('$k'))
        neverShown ??= 'The game never shows it: a $k before it ends the dialogue.';
      if (dialogue.inEvent && !continues && !entry.includes('{')) {
        neverShown ??= 'The game never shows it: the event moves on when the box before it closes.';
      }
    }
    index += entries.length;
    if (fault !== null) return end(false, fault);

    if (quickAnswers.length > 0) {
      // The reply is a new dialogue with no key of its own, but an event's key still applies.
      text = chooseReply(chooser, round, quickAnswers, (_, at) => String(at + 1));
      index = 0;
      keyed = dialogue.inEvent;
    } else if (answers.length > 0 && !dialogue.noReplies) {
      const key = chooseReply(chooser, round, answers, (reply) => reply);
      if (heard.has(key)) return end(false);
      heard.add(key);
      const reply = dialogue.replies?.get(key);
      if (reply === undefined) return end(false, missingReply(key));
      text = resolveGender(reply, gender);
    } else return end(true);
  }
  return end(false);
}
