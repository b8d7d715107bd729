import type { StringTable } from '../content/string-table.ts';
import { chooseGender, chooseWhether, type Choice, type Chooser } from './choice.ts';
import { brokenScript, missingReply, type Fault } from './fault.ts';
import { cutByGender, resolveGender, type AskGender } from './gender.ts';

/** One item of the game's list for a dialogue. Its position is the index that Vox Box uses. */
export interface Entry {
  /** Null for a side effect, which takes an index and shows nothing. */
  text: string | null;
  /** A command that some mod adds. Nothing tells how many indexes it takes. */
  unknownCommand: string | null;
  /** Whether the next entry follows without the box closing. */
  continues: boolean;
  choices: Choice[];
}

export interface Answer {
  /** What the player picks. */
  option: string;
  /** After `$q`, a key in the speaker's dialogue; after `$y`, the text itself. */
  reply: string;
}

export interface ParsedDialogue {
  entries: Entry[];
  answers: Answer[];
  quickAnswers: Answer[];
  fault: Fault | null;
}

/** A `$d` inside its own branch makes the game loop for ever. */
const MAX_STEPS = 500;
const ENDLESS = brokenScript('never ends');

/** Not a portrait code, nor a code that a typing mistake has joined to a sentence: `$eIt is`. */
const UNKNOWN_COMMAND = /^(?!\$[hsulabek][ A-Z])\$[A-Za-z_][\w.-]*(?= +\S)/;

const WORLD_STATES = new Map<string, [ifSo: string, ifNot: string]>([
  ['joja', ['If JojaMart is open', 'If JojaMart is closed']],
  ['cc', ['Once the Community Center is open', 'Before the Community Center is open']],
  ['bus', ['Once the bus is repaired', 'Before the bus is repaired']],
  ['kent', ['From year 2, when Kent is home', 'In year 1, while Kent is away']],
]);

class DialogueParser {
  readonly parsed: ParsedDialogue = { entries: [], answers: [], quickAnswers: [], fault: null };
  readonly #text: string;
  readonly #chooser: Chooser;
  readonly #fallbacks: StringTable | null;
  readonly #gender: AskGender = () => chooseGender(this.#chooser);
  readonly #usedFallbacks = new Set<string>();
  #pieces: string[];
  /** The piece after the one being handled. */
  #next = 0;

  constructor(text: string, chooser: Chooser, fallbacks: StringTable | null) {
    this.#text = text;
    this.#chooser = chooser;
    this.#fallbacks = fallbacks;
    this.#pieces = text.split('#');
  }

  run(): void {
    for (let step = 0; this.#next < this.#pieces.length && this.parsed.fault === null; step++) {
      if (step === MAX_STEPS) this.parsed.fault = ENDLESS;
      const piece = this.#take();
      if (piece.length >= 2) this.#handle(resolveGender(piece, this.#gender));
    }
  }

  #take(): string {
    const piece = this.#pieces[this.#next++];
    if (piece === undefined)
      this.parsed.fault = brokenScript('ends where a command needs more text');
    return piece ?? '';
  }

  #add(text: string | null): void {
    const unknownCommand = UNKNOWN_COMMAND.exec(text ?? '')?.[0] ?? null;
    this.parsed.entries.push({
      text: unknownCommand === null ? text : null,
      unknownCommand,
      continues: false,
      choices: this.#chooser.made(),
    });
  }

  #keepBoxOpen(): void {
    const last = this.parsed.entries.findLast(({ text }) => text !== null);
    if (last) last.continues = true;
  }

  #handle(piece: string): void {
    const [command, ...words] = piece.startsWith('$') ? piece.split(/ +/).filter(Boolean) : [];
    const [first = ''] = words;
    if (command === '$e' || command === '$k') return;
    if (command === '$b') this.#keepBoxOpen();
    else if (command === '$action' || command === '$t' || command === '$v') this.#add(null);
    else if (command === '$c' && first) this.#chance(Number(first));
    else if (command === '$1' && first) this.#once(first);
    else if (command === '$d') this.#worldState(first.toLowerCase());
    else if (command === '$query') this.#query(words.join(' '));
    else if (command === '$p') this.#earlierAnswer(words);
    else if (command === '$q') this.#question(first, words[1] ?? 'null');
    else if (command === '$r') this.#answer(words[2]);
    else if (command === '$y') this.#quickQuestion(piece);
    else if (command === '$m' && first) this.#mail(first);
    else if (piece.startsWith('$v') && !UNKNOWN_COMMAND.test(piece)) this.#add(null);
    else this.#add(cutByGender(piece, '^', this.#gender));
  }

  /** A tag for a choice that is made afresh each time: `chance`, then `chance2`. */
  #numbered(kind: string): string {
    const earlier = this.#chooser
      .made()
      .filter(({ tag }) => tag.replace(/^not-|\d+$/g, '') === kind);
    return earlier.length > 0 ? `${kind}${earlier.length + 1}` : kind;
  }

  #chance(chance: number): void {
    const tag = this.#numbered('chance');
    const hint = 'Picked by chance';
    if (chance >= 1 || (chance !== 0 && chooseWhether(this.#chooser, tag, hint, hint))) {
      this.#add(this.#take());
      this.#next += 2;
    } else this.#next++;
  }

  #once(flag: string): void {
    const first = chooseWhether(
      this.#chooser,
      `first-${flag}`,
      'The first time',
      'After the first time',
    );
    if (!first) this.#next += 2;
    if (first || this.#next < this.#pieces.length)
      this.#add(resolveGender(this.#take(), this.#gender));
    if (first) this.#next = this.#pieces.length;
  }

  #worldState(written: string): void {
    const state = written === 'communitycenter' ? 'cc' : written;
    const hints = WORLD_STATES.get(state);
    const holds = hints !== undefined && chooseWhether(this.#chooser, state, ...hints);
    const rest = this.#afterFirstPiece();
    this.#branch('$d', rest.split(rest.includes('|') ? '|' : '#')[holds ? 0 : 1]);
  }

  #query(query: string): void {
    const [ifSo, ifNot] = this.#afterFirstPiece().split('|');
    const condition = `the game's condition “${query}” holds`;
    const holds =
      ifNot === undefined ||
      chooseWhether(
        this.#chooser,
        this.#numbered('query'),
        `If ${condition}`,
        `Unless ${condition}`,
      );
    this.#branch('$query', holds ? ifSo : ifNot);
  }

  #afterFirstPiece(): string {
    return this.#text.slice(this.#text.indexOf('#') + 1);
  }

  #branch(command: string, branch: string | undefined): void {
    if (this.#next > 1)
      this.parsed.fault = brokenScript(`has a ${command} that is not at its start`);
    else if (branch === undefined)
      this.parsed.fault = brokenScript(`has a ${command} with no second text`);
    this.#pieces = branch?.split('#') ?? [];
    this.#next = 0;
  }

  #earlierAnswer(ids: string[]): void {
    const parts = this.#take().split('|');
    const hints = ['After one earlier answer', 'Without that earlier answer'] as const;
    if (chooseWhether(this.#chooser, `said-${ids.join('-')}`, ...hints)) {
      this.#pieces = parts.slice(0, 1);
      this.#next = 0;
    } else this.#pieces.splice(--this.#next, 1, ...parts.slice(-1));
  }

  /** Hat Mouse Lacey's own command: it takes no index, and keeps one half of the next piece. */
  #mail(id: string): void {
    const [ifSo = '', ifNot] = this.#take().split('|');
    const hints = [`With the mail flag “${id}”`, `Without the mail flag “${id}”`] as const;
    const received = ifNot === undefined || chooseWhether(this.#chooser, `mail-${id}`, ...hints);
    this.#pieces.splice(--this.#next, 1, received ? ifSo : ifNot);
  }

  #question(ids: string, fallbackKey: string): void {
    this.#keepBoxOpen();
    const [id] = ids.split('/');
    if (id === '-1' || fallbackKey === 'null') return;
    const hint = 'Once the question has been answered';
    if (!chooseWhether(this.#chooser, `answered-${id ?? ''}`, hint, null)) return;
    const fallback = this.#fallbacks?.get(fallbackKey);
    if (fallback === undefined) this.parsed.fault = missingReply(fallbackKey);
    else if (this.#usedFallbacks.has(fallbackKey)) this.parsed.fault = ENDLESS;
    else {
      this.#usedFallbacks.add(fallbackKey);
      const pieces = resolveGender(fallback, this.#gender).split('#');
      this.#pieces = [...this.#pieces.slice(0, --this.#next), ...pieces];
    }
  }

  #answer(reply: string | undefined): void {
    if (reply === undefined)
      this.parsed.fault = brokenScript('has a $r without an ID, points and a reply key');
    else this.parsed.answers.push({ option: this.#take(), reply });
  }

  #quickQuestion(piece: string): void {
    const [question = '', ...rest] = piece.slice(piece.indexOf("'") + 1, -1).split('_');
    this.#add(question);
    for (let at = 0; at < rest.length; at += 2) {
      const [option = '', written] = rest.slice(at, at + 2);
      const reply = written?.replace(/\*\*?/g, (stars) => (stars === '*' ? '#$b#' : '*'));
      if (reply === undefined) this.parsed.fault = brokenScript('has a $y answer with no reply');
      else this.parsed.quickAnswers.push({ option, reply });
    }
  }
}

/** Turns one week's text, with its tags expanded, into entries as the game's `Dialogue` does. */
export function parseDialogue(
  text: string,
  chooser: Chooser,
  fallbacks: StringTable | null,
): ParsedDialogue {
  const parser = new DialogueParser(text, chooser, fallbacks);
  parser.run();
  // The game hangs before it shows any box of an endless entry.
  return parser.parsed.fault === ENDLESS ? { ...parser.parsed, entries: [] } : parser.parsed;
}
