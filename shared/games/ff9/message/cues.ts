import type { SpokenText } from '../../../script/spoken-text.ts';
import type { Language } from '../../game.ts';
import type { PartyNames } from '../party.ts';
import { pagesOf } from './pages.ts';
import { joinRows, spokenTextOf, type Passage } from './passage.ts';
import { withoutSpeechMarks } from './quotes.ts';
import { speakerOf, tableNaming } from './speaker.ts';
import { closingOf } from './window.ts';

/** A part of a message that the game plays a clip for: a page, or one option of a choice. */
interface Cue extends SpokenText {
  speaker: string | null;
  hints: string[];
  page: number | null;
  option: number | null;
  /** The message whose table gives the speaker's name. */
  table?: number;
}

export function speechIn(rows: readonly Passage[], speaker: string | null): SpokenText | null {
  const { text, standIns } = joinRows(rows);
  return spokenTextOf({ text: withoutSpeechMarks(text, speaker !== null), standIns });
}

function timerHints(message: string): string[] {
  const closing = closingOf(message);
  if (closing.by !== 'timer') return [];
  return [`Closes by itself after ${Math.max(Math.round(closing.seconds * 10), 1) / 10} s`];
}

/** In reading order. A page or option with nothing to say keeps its number but gives no cue. */
export function cuesOf(message: string, language: Language, party: PartyNames): Cue[] {
  const pages = pagesOf(message, party);
  const cues: Cue[] = [];
  let speaker: string | null = null;
  let table: number | undefined;
  for (const [index, shown] of pages.entries()) {
    const page = pages.length > 1 ? index : null;
    const hints = page === null ? [] : [`Page ${page + 1} of ${pages.length}`];
    const named = speakerOf(shown, language);
    // The window stays with its speaker when the page turns.
    if (named !== null) [speaker, table] = [named, tableNaming(shown)];
    const speech = speechIn(named === null ? shown.rows : shown.rows.slice(1), speaker);
    const timer = index === pages.length - 1 ? timerHints(message) : [];
    if (speech) {
      cues.push({ ...speech, speaker, hints: [...hints, ...timer], page, option: null, table });
    }

    const count = shown.options.findLastIndex(({ text }) => text.trim() !== '') + 1;
    for (const [option, row] of shown.options.entries()) {
      const words = speechIn([row], null);
      const hint = `Choice ${option + 1} of ${count}`;
      if (words) cues.push({ ...words, speaker: null, hints: [...hints, hint], page, option });
    }
  }
  return cues;
}
