import { spokenText, type SpokenPart, type SpokenText } from '../../../script/spoken-text.ts';

const standIn = (label: string, note: string): SpokenPart => ({ standIn: `<${label}>`, note });

const FARM = standIn('farm', "The name of the player's farm");
const ENDEARMENT = standIn('pet name', 'A term of endearment, picked by the game');
const GAME_TEXT = standIn('game text', 'Words that the game fills in');

/** A token comes before any other that it starts with. */
const TOKENS = new Map<string, SpokenPart>([
  ['@', standIn('player', "The player's name")],
  ['%firstnameletter', standIn('start of name', "The first half of the player's name")],
  ['%farm', FARM],
  ['%favorite', standIn('favorite thing', "The player's favorite thing")],
  ['%pet', standIn('pet', "The name of the player's pet")],
  ['%spouse', standIn('spouse', "The name of the player's spouse")],
  ['%kid1', standIn('first child', "The name of the player's first child")],
  ['%kid2', standIn('second child', "The name of the player's second child")],
  ['%adj', standIn('adjective', 'A random adjective')],
  ['%noun', standIn('noun', 'A random noun')],
  ['%place', standIn('place', 'A random place')],
  ['%name', standIn('name', 'A random name')],
  ['%time', standIn('time', 'The time of day')],
  ['%year', standIn('year', 'The number of the year')],
  ['%season', standIn('season', 'The current season')],
  ['%band', standIn('band', "The name of Sam's band")],
  ['%book', standIn('book', "The title of Elliott's book")],
  ['%endearmentlower', ENDEARMENT],
  ['%endearment', ENDEARMENT],
]);

const TOKEN_ALIASES = new Map([
  ['playername', TOKENS.get('@')],
  ['farmname', FARM],
  ['spouse', TOKENS.get('%spouse')],
  ['season', TOKENS.get('%season')],
]);

const GAME_TAGS = `AchievementName ArticleFor CapitalizeFirstLetter CharacterName DayOfMonth
  FarmName FarmerStat FarmerUniqueID ItemName ItemNameWithFlavor LocationName MovieName
  NumberWithSeparators PositiveAdjective Season SpecialOrderName SpouseFarmerText
  SpouseGenderedText SuggestedItem ToolName`.split(/\s+/);

const GAME_TAG = String.raw`\[(?:${GAME_TAGS.join('|')})(?: (?:[^[\]]|\[[^[\]]*\])*)?\]`;
/** A Content Patcher token that has no value until the game runs. */
const PACK_TOKEN = String.raw`\{\{(?:[^{}]|\{\{[^{}]*\}\})+\}\}`;
const FILLED_IN = new RegExp(String.raw`${PACK_TOKEN}|\{\d\}|${GAME_TAG}`);
const TOKEN_MARK = '\ufffc';
const PLACEHOLDER = new RegExp(
  `(${TOKEN_MARK}|${[...TOKENS.keys()].join('|')}|${FILLED_IN.source})`,
);
const SILENT_TOKEN = /%fork|%noturn|%revealtaste(?::[^\s:]+:[^\s#%${^*[]+|[A-Za-z]*\d+)/g;
const ITEM_ID = /^(?:\d+|\([A-Z]+\)\S+|\w+[._][\w.'-]*\w)$/;
const ONLY_QUOTES = /^[\s\p{Quotation_Mark}]+$/u;

/** In the order in which the game looks for them. */
const MOODS = Object.entries({
  $h: 'Happy',
  $s: 'Sad',
  $u: 'Special portrait',
  $l: 'Loving',
  $a: 'Angry',
});
const NUMBERED_MOODS = ['Neutral', ...MOODS.map(([, mood]) => mood)];

export interface SpokenBox extends SpokenText {
  hints: string[];
}

/** Whether the game changes this text by the state of the save before an event is split. */
export function isFilledIn(text: string): boolean {
  return FILLED_IN.test(text);
}

function portraitOf(entry: string): string | null {
  const named = MOODS.find(([code]) => entry.includes(code));
  if (named) return named[1];
  const number = /^[^$]*\$(\d+)/.exec(entry)?.[1];
  return number === undefined ? null : (NUMBERED_MOODS[Number(number)] ?? `Portrait ${number}`);
}

function withoutMarkup(entry: string): string {
  const text = entry
    .replace(SILENT_TOKEN, '')
    .replace(/\{\d\}|\{/g, (brace) => (brace === '{' ? '' : brace))
    .replace(/^(?:(?!\{\d\})[^}])*\}/, '')
    .replace(/\[([^[\]]+)\]/g, (tag, ids: string) =>
      ids
        .trim()
        .split(/ +/)
        .every((id) => ITEM_ID.test(id))
        ? ''
        : tag,
    )
    .replace(/\$(?:[hsulak]|\d+)/g, '')
    // Separators that the game did not cut at.
    .replace(/[\^¦|]/g, ' ');
  // A mistyped code is displayed, but nobody would read it aloud. Alone, it is all there is to show.
  return /^\s*\$[a-z]\s*$/.test(text) ? text : text.replace(/\$[a-z]?/g, '');
}

function packToken(token: string): SpokenPart {
  const name = /[^\s{}:|/]+(?=\s*[:|{}])/.exec(token)?.[0] ?? 'mod text';
  return TOKEN_ALIASES.get(name.toLowerCase()) ?? standIn(name, 'Words that the mod fills in');
}

/** The words of one dialogue box, and what its markup tells the actor. */
export function spokenBox(entry: string): SpokenBox {
  // Braces are markup to the game, so a pack's tokens stand aside while that is removed.
  const tokens = entry.match(new RegExp(PACK_TOKEN, 'g')) ?? [];
  const parts = withoutMarkup(entry.replace(new RegExp(PACK_TOKEN, 'g'), TOKEN_MARK)).split(
    PLACEHOLDER,
  );
  const narrated = parts[0]?.startsWith('%') === true;
  const spoken = spokenText(
    parts.map((part, at) => {
      if (at % 2 === 0) return at === 0 && narrated ? part.slice(1) : part;
      if (part === TOKEN_MARK) return packToken(tokens.shift() ?? '');
      return TOKENS.get(part) ?? (part === '[FarmName]' ? FARM : GAME_TEXT);
    }),
  );
  const hint = narrated ? 'Narration' : portraitOf(entry);
  const text = ONLY_QUOTES.test(spoken.text) ? '' : spoken.text;
  return { ...spoken, text, hints: hint === null ? [] : [hint] };
}
