import type { Language } from '../../game.ts';
import type { Page } from './pages.ts';
import { SLOT, type Passage } from './passage.ts';

/** How speech begins below a name in English, Japanese, Italian and Spanish. */
const OPENS_SPEECH = /^(?:[“「]|─(?!─))/;

/** A thought, or a translator's own quotation marks. */
const MAY_OPEN_SPEECH = /^[(（『«„"”]/;

const COLON = /[:：]$/;

/** These write a colon after every name, so a first row without one is seldom a name. */
const COLON_LANGUAGES = ['FR', 'GR'];

const GREETING = /^(?:Dear(?:est)?|To|From|Chers?|Chères?|Lieber?|An|Car[oai]|Querid[oa]s?) /;

const LONGEST_NAME = { characters: 40, words: 6 };

/** Tells a name from the first row of a letter, a sign or a sentence that leads up to a quote. */
function looksLikeName(name: string): boolean {
  if (name.length > LONGEST_NAME.characters) return false;
  if (/^[?？]+$/.test(name)) return true;
  return (
    name.split(' ').length <= LONGEST_NAME.words &&
    name.split(',').length <= 2 &&
    /^[\p{L}\p{N}?]/u.test(name) &&
    !GREETING.test(name) &&
    !/[!！。…:：=]|\.\.|[,、?？]$/.test(name) &&
    // A full stop closes a sentence, unless it shortens a word as in "Cid Jr."
    !/\p{L}{3}\.$/u.test(name)
  );
}

function nameIn({ text, standIns }: Passage): string | null {
  if (standIns.some(({ asSpeaker }) => asSpeaker === null)) return null;
  const name = text
    .trim()
    .replace(COLON, '')
    .split(SLOT)
    .map((piece, index) => piece + (standIns[index]?.asSpeaker ?? ''))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
  return looksLikeName(name) ? name : null;
}

function hasNumber({ standIns }: Passage): boolean {
  return standIns.some(({ standIn }) => standIn === '<number>');
}

function isMarkedAsName({ rows, options }: Page, language: Language): boolean {
  const [first = '', second = ''] = rows.slice(0, 2).map(({ text }) => text.trim());
  const usesColon = COLON_LANGUAGES.includes(language.code);
  if (OPENS_SPEECH.test(second)) return true;
  if (!COLON.test(first)) {
    // A party member's name alone on its row needs no mark, unless a sentence or a list goes on.
    if (first === SLOT && /^\p{Lu}/u.test(second)) return rows[0]?.standIns[0]?.speakable ?? false;
    return !usesColon && MAY_OPEN_SPEECH.test(second);
  }
  if (second === '' && (rows.length > 1 || options.length === 0)) return false;
  const isScoreboard = rows.slice(0, 1).some(hasNumber) && rows.slice(1).some(hasNumber);
  // Elsewhere a colon mostly ends a heading, so the row must also be capitalised like a name.
  return !isScoreboard && (usesColon || !/(?:^| )\p{Ll}{4}/u.test(first));
}

/**
 * The name on a page's first row, if it is one. Memoria accepts its marks anywhere in the page,
 * which takes the heading of a letter for a name, so here they must be right beside the name.
 */
export function speakerOf(page: Page, language: Language): string | null {
  const [first] = page.rows;
  return first && isMarkedAsName(page, language) ? nameIn(first) : null;
}

/** The table whose row is the whole name on a page's first row. */
export function tableNaming({ rows: [first] }: Page): number | undefined {
  const isOneRow = first?.text.trim().replace(COLON, '').trim() === SLOT;
  return isOneRow ? first.standIns[0]?.table : undefined;
}
