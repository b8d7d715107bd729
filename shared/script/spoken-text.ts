/** A stretch of `text` that the game fills in while it runs. */
export interface Placeholder {
  start: number;
  end: number;
  /** Tells the actor what the player will see there. */
  note: string;
}

export interface SpokenText {
  /** The words alone, on one line, with no markup. */
  text: string;
  placeholders: Placeholder[];
}

/** Plain words, or a stand-in: a default such as `Zidane`, or a label such as `<player>`. */
export type SpokenPart = string | { standIn: string; note: string };

/** Joins parts into one trimmed line, with each run of white space as one space. */
export function spokenText(parts: readonly SpokenPart[]): SpokenText {
  let text = '';
  const placeholders: Placeholder[] = [];
  for (const part of parts) {
    if (typeof part === 'string') {
      const words = part.replace(/\s+/g, ' ');
      text += text === '' || text.endsWith(' ') ? words.trimStart() : words;
    } else {
      const start = text.length;
      text += part.standIn.replace(/\s+/g, ' ').trim();
      if (text.length > start) placeholders.push({ start, end: text.length, note: part.note });
    }
  }
  return { text: text.trimEnd(), placeholders };
}
