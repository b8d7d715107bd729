import type { SpokenText } from '../../../script/spoken-text.ts';
import type { Language } from '../../game.ts';
import type { PartyNames } from '../party.ts';
import { speechIn } from './cues.ts';
import { pagesOf } from './pages.ts';
import { joinRows, SLOT, type Passage } from './passage.ts';
import { speakerOf } from './speaker.ts';
import { label } from './stand-ins.ts';

export interface BattleCue extends SpokenText {
  speaker: string | null;
}

/** A battle has one row for its text, so the name stands before the words and not above them. */
const NAME_THEN_MARK = /^[^:：“«„「─]{1,40}(?:[:：]|(?=[“«„「─]))/;

/** Tells speech from a label's value ("Stolen: Ether") and from a word quoted in a sentence. */
function isSpeech(words: string): boolean {
  if (/^[“«„]/.test(words)) return /[.!?…]\s?[”“»]$/.test(words);
  return /^[「─]|[.!?…。！？][”」)）"]?$/.test(words);
}

/** `Follow.mes` leaves blanks for the game to fill. */
const BLANKS = {
  '%': label('name', 'The name of an item, ability or element, which the game fills in.'),
  '&': label('number', 'A number that the game fills in.'),
};

/** An entry has one clip, whatever pages or options its tags ask for. */
function rowsOf(message: string, party: PartyNames): Passage[] {
  return pagesOf(message, party).flatMap(({ rows, options }) => [...rows, ...options]);
}

function withNameAbove(rows: readonly Passage[]): Passage[] {
  const [first, ...others] = rows;
  const name = first && NAME_THEN_MARK.exec(first.text)?.[0];
  if (!first || !name) return [...rows];
  const slots = name.split(SLOT).length - 1;
  const words = { text: first.text.slice(name.length), standIns: first.standIns.slice(slots) };
  const isValue = words.text.trimStart().startsWith(SLOT) && !words.standIns[0]?.speakable;
  if (isValue || words.text.trim() === '' || !isSpeech(joinRows([words, ...others]).text)) {
    return [...rows];
  }
  // Any of the marks makes a name here, and a colon is the one that every language accepts.
  const text = `${name.replace(/[:：]$/, '')}:`;
  return [{ text, standIns: first.standIns.slice(0, slots) }, words, ...others];
}

/** Null if there is nothing to say. */
export function battleCueOf(
  message: string,
  language: Language,
  party: PartyNames,
): BattleCue | null {
  const written = rowsOf(message, party);
  for (const rows of [withNameAbove(written), written]) {
    const speaker = speakerOf({ rows, options: [] }, language);
    const speech = speaker === null ? null : speechIn(rows.slice(1), speaker);
    if (speech) return { ...speech, speaker };
  }
  const speech = speechIn(written, null);
  return speech && { ...speech, speaker: null };
}

function withBlanks({ text, standIns }: Passage): Passage {
  const tags = [...standIns];
  return {
    text: text.replace(/[%&]/g, SLOT),
    standIns: text.split('').flatMap((mark) => {
      if (mark === '%' || mark === '&') return BLANKS[mark];
      return mark === SLOT ? tags.splice(0, 1) : [];
    }),
  };
}

/** A message that all battles share. Its first digit is its priority, and is never shown. */
export function generalCueOf(message: string, party: PartyNames): BattleCue | null {
  const speech = speechIn(rowsOf(message.replace(/^\d/, ''), party).map(withBlanks), null);
  return speech && { ...speech, speaker: null };
}
