import { tokensOf, type Span, type Token } from './tokens.ts';

export interface Slip extends Span {
  message: string;
  /** What to put in the span's place. */
  suggestion?: string;
}

export interface NameUse extends Span {
  name: string;
  /** Null unless it is called. */
  argumentCount: number | null;
  /** The functions in whose brackets it stands. */
  within: string[];
}

const BINARY = new Set('|| or && and | ^ & == = != <> < <= > >= << >> + - * / %'.split(' '));
const UNARY = new Set(['!', 'not', '~', '-']);
const MAX_DEPTH = 100;

class Stumble extends Error {
  readonly span: Span;

  constructor({ start, end }: Span, message: string) {
    super(message);
    this.span = { start, end };
  }
}

function strayCause(text: string): string {
  if (text === "'") return 'This text has no closing quote, or a lone backslash in it.';
  if (/["“”‘’]/.test(text)) return "Text goes between straight single quotes, as in 'Vivi'.";
  return /\s/.test(text) ? 'This is not an ordinary space.' : `A condition cannot hold "${text}".`;
}

/** Follows NCalc's grammar. Nothing is evaluated, so all binary operators rank alike. */
class Reader {
  readonly names: NameUse[] = [];
  private readonly tokens: Token[];
  private readonly end: Token;
  private at = 0;
  private depth = 0;

  constructor(condition: string) {
    this.tokens = tokensOf(condition);
    const { length } = condition.trimEnd();
    this.end = { kind: 'end', text: '', start: length, end: length };
  }

  private next(): Token {
    const token = this.tokens[this.at] ?? this.end;
    if (token.kind === 'stray') throw new Stumble(token, strayCause(token.text));
    return token;
  }

  private accept(sign: string): boolean {
    const found = this.next().text === sign;
    if (found) this.at += 1;
    return found;
  }

  private misplaced(): Stumble {
    const token = this.next();
    if (token.text === ')') return new Stumble(token, 'This ")" closes nothing.');
    if (token.kind === 'sign' && token.text !== '(' && !UNARY.has(token.text)) {
      return new Stumble(token, `"${token.text}" does not belong here.`);
    }
    return new Stumble(token, `Put &&, || or a comparison such as == before "${token.text}".`);
  }

  private close(opening: Token): void {
    if (this.accept(')')) return;
    if (this.next().kind !== 'end') throw this.misplaced();
    throw new Stumble(opening, 'This "(" is never closed.');
  }

  private name({ text, start, end }: Token, within: string[]): void {
    const name = text.replace(/^\[|\]$/g, '');
    const use: NameUse = { name, start, end, argumentCount: null, within };
    this.names.push(use);
    const opening = this.next();
    if (!this.accept('(')) return;
    use.argumentCount = 0;
    if (this.accept(')')) return;
    do {
      this.expression([...within, name]);
      use.argumentCount += 1;
    } while (this.accept(','));
    this.close(opening);
  }

  private operand(within: string[]): void {
    if (UNARY.has(this.next().text)) this.at += 1;
    const token = this.next();
    const before = this.tokens[this.at - 1];
    this.at += 1;
    if (token.kind === 'name') this.name(token, within);
    else if (token.text === '(') {
      this.expression(within);
      this.close(token);
    } else if (token.kind === 'end' && before) {
      throw new Stumble(before, `A name or a number must follow "${before.text}".`);
    } else if (token.kind !== 'value') {
      throw new Stumble(token, `A name or a number must come before "${token.text}".`);
    }
  }

  private chain(within: string[]): void {
    this.operand(within);
    while (BINARY.has(this.next().text)) {
      this.at += 1;
      this.operand(within);
    }
  }

  private expression(within: string[]): void {
    this.depth += 1;
    if (this.depth > MAX_DEPTH) throw new Stumble(this.next(), 'There are too many brackets.');
    this.chain(within);
    const question = this.next();
    if (this.accept('?')) {
      this.chain(within);
      if (!this.accept(':')) throw new Stumble(question, 'This "?" needs its ":".');
      this.chain(within);
    }
    this.depth -= 1;
  }

  read(): void {
    this.expression([]);
    if (this.next().kind !== 'end') throw this.misplaced();
  }
}

/** The names that a condition uses, or its first slip of syntax. */
export function parseCondition(condition: string): NameUse[] | Slip {
  const reader = new Reader(condition);
  try {
    reader.read();
    return reader.names;
  } catch (error) {
    if (error instanceof Stumble) return { ...error.span, message: error.message };
    throw error;
  }
}
