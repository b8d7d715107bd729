/** What a tag does to the spoken text. Most only change how the window looks. */
type Role =
  | 'character'
  | 'partySlot'
  | 'number'
  | 'item'
  | 'tableRow'
  | 'button'
  | 'table'
  | 'choice'
  | 'reset'
  | 'page'
  | 'end'
  | 'time'
  | 'gap'
  | 'silent';

export interface Tag {
  role: Role;
  /** The first argument: a character's number, a party slot, a table's message, a time. */
  argument: string;
}

/** Plain text, which may span rows, or a tag. */
export type Token = string | Tag;

const BUTTONS = 'Up Down Left Right Circle Cross Triangle Square L1 L2 R1 R2 Select Start Pad';

/** Each role's names as `[NAME=a,b]`, then as `{Name a,b}`. */
const SPELLINGS: readonly (readonly [Role, bracket: string, brace: string])[] = [
  ['character', '', 'CharacterName'],
  ['partySlot', '', 'Party'],
  ['number', 'NUMB', 'Variable'],
  ['item', 'ITEM', 'Item'],
  ['tableRow', 'TEXT', 'Text'],
  ['button', 'DBTN CBTN KCBT JCBT', 'DefaultButton CustomButton KeyboardButton JoyStickButton'],
  ['table', 'TBLE', 'Table'],
  ['choice', 'CHOO', 'Choice'],
  ['reset', '', 'ResetTags'],
  ['page', 'PAGE', 'NewPage'],
  ['end', 'ENDN', 'End'],
  ['time', 'TIME', 'Time'],
  ['gap', 'MOVE XTAB FEED', 'Tab MoveCaret DialogX DialogF'],
  [
    'silent',
    `STRT PCHC PCHM WAIT SPED IMME SIGL INCS PSND NTUR ICON PNEW MOBI SPRT WDTH MPOS OFFT TAIL
     CENT CENTER YADD YSUB SPAY FRAM JSTF MIRR HSHD NSHD BCOL FLIM NANI NFOC FONT ANIM
     b i u s c sub sup url -`,
    `DialogSize PreChoose PreChooseMask Wait Speed Instantly Signal
     IncreaseSignalEx Sound TurboOff Icon IconEx Mobile Sprite Widths Position Offset DialogPosition
     TailPosition UpperLeft UpperRight UpperCenter LowerLeft LowerRight LowerCenter UpperLeftForce
     UpperRightForce LowerLeftForce LowerRightForce Center DialogY SpacingY TextFrame Justified
     Mirrored White Pink Cyan Brown Yellow Green Grey TextRGBA BackgroundRGBA ShadowToggle ShadowOff
     Flash NoAnimation NoFocus ChangeFont TagAnimation Bold Italic Underline Strikethrough
     IgnoreColor Subscript Superscript Hyperlink`,
  ],
];

function namesIn(list: string): string[] {
  return list.match(/\S+/g) ?? [];
}

function rolesBy(column: 1 | 2): Map<string, Role> {
  return new Map(SPELLINGS.flatMap((row) => namesIn(row[column]).map((name) => [name, row[0]])));
}

function numbered(role: Role, list: string, first = 0): [string, Tag][] {
  return namesIn(list).map((name, index) => [name, { role, argument: String(first + index) }]);
}

const bracketRoles = rolesBy(1);
const braceRoles = rolesBy(2);

/** Tags whose name is their argument. */
const bracketTags = new Map([
  ...numbered('character', 'ZDNE VIVI DGGR STNR FRYA QUIN EIKO AMRT CINA MRCS BLNK BTRX'),
  ...numbered('partySlot', 'PTY1 PTY2 PTY3 PTY4', 1),
]);
const braceTags = new Map<string, Tag>([
  // An export writes this for `[INCS][TIME=-1]`.
  ['IncreaseSignal', { role: 'time', argument: '-1' }],
  ...numbered('character', 'Zidane Vivi Dagger Steiner Freya Quina Eiko Amarant'),
  ...numbered('character', 'Fraya', 4),
  ...numbered('character', 'Beatrix', 11),
  ...namesIn(BUTTONS).flatMap((argument): [string, Tag][] => [
    [argument, { role: 'button', argument }],
    [`${argument}Ex`, { role: 'button', argument }],
  ]),
]);

/** Other brace tags take numbers, so `{White Mage}` is a name tag and not a colour. */
const TAKES_WORDS = /Button$|^(?:Sprite|TailPosition|ChangeFont|TagAnimation|Hyperlink)$/;

function nameAndArguments(body: string, separator: string): [string, string] {
  const at = body.indexOf(separator);
  return at < 0 ? [body, ''] : [body.slice(0, at), body.slice(at + 1)];
}

function tagOf(role: Role | undefined, list = ''): Tag | undefined {
  return role && { role, argument: nameAndArguments(list, ',')[0].trim() };
}

function bracketTag(body: string): Tag | undefined {
  if (/^(?:[\da-f]{2}|[\da-f]{6}|[\da-f]{8})$/i.test(body)) return tagOf('silent');
  const [name, list] = nameAndArguments(body, '=');
  if (name.startsWith('/') && bracketRoles.has(name.slice(1))) return tagOf('silent');
  return bracketTags.get(name) ?? tagOf(bracketRoles.get(name), list);
}

function braceTag(body: string): Tag | undefined {
  if (/^(?:W\d[\d.]*H[\d.]+|y-?[\d.]+)$/.test(body)) return tagOf('silent');
  if (/^[xf]-?[\d.]+$/.test(body)) return tagOf('gap');
  const [spelling, list] = nameAndArguments(body, ' ');
  const name = spelling.replace(/\+$/, 'Ex');
  if (!/^(?:[-\d., ]*|Off)$/.test(list) && !TAKES_WORDS.test(name)) return undefined;
  return braceTags.get(name) ?? tagOf(braceRoles.get(name), list);
}

/** Splits a message up to its end tag. The game shows whatever it does not know as plain text. */
export function tokensOf(message: string): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  for (const match of message.matchAll(/\[[^[\]\n]*\]|\{[^{}[\]\n]*\}/g)) {
    const body = match[0].slice(1, -1);
    // Unknown braces are a name tag with no definition, and the words inside are spoken.
    const token = match[0][0] === '[' ? (bracketTag(body) ?? match[0]) : (braceTag(body) ?? body);
    tokens.push(message.slice(position, match.index));
    if (typeof token !== 'string' && token.role === 'end') return tokens;
    tokens.push(token);
    position = match.index + match[0].length;
  }
  tokens.push(message.slice(position));
  return tokens;
}
