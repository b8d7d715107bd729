/** A stretch of a condition, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  /** `stray` is what NCalc cannot read. */
  kind: 'value' | 'name' | 'sign' | 'stray' | 'end';
  text: string;
}

const PATTERNS: [Token['kind'], RegExp][] = [
  ['value', /(\d*\.)?\d+([eE][+-]?\d+)?|(true|false)\b|#[^#]*#/y],
  ['value', /'(\\([nrt'\\]|u[\da-fA-F]{4})|[^\\'\p{Cc}])*'/uy],
  ['sign', /(and|or|not)\b|&&|\|\||<<|>>|<>|[=!<>]=|[-+*/%&|^~!=<>?:(),]/y],
  ['name', /[A-Za-z_]\w*|\[[^\]]*\]/y],
  ['stray', /./suy],
];

export function tokensOf(condition: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < condition.length;) {
    if (/[ \t\r\n\f]/.test(condition.charAt(start))) {
      start += 1;
      continue;
    }
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = start;
      const text = pattern.exec(condition)?.[0];
      if (text === undefined) continue;
      tokens.push({ kind, text, start, end: start + text.length });
      start += text.length;
      break;
    }
  }
  return tokens;
}
