import { Refusal } from '../../../refusal.ts';
import { count } from '../../../text/count.ts';
import type { ImportProblem } from '../../game.ts';
import { Overrun } from './limits.ts';

export interface Place {
  file: string;
  /** Counting lines is slow, and few places are ever shown. */
  line?: () => number;
}

interface Group {
  severity: ImportProblem['severity'];
  message: string;
  places: Place[];
  total: number;
}

const PLACES_SHOWN = 4;

/** Short enough for a message. */
export function quoted(text: string): string {
  const plain = text.replace(/\s+/g, ' ').replaceAll('"', "'");
  return `"${plain.length > 80 ? `${plain.slice(0, 80)}…` : plain}"`;
}

/** Messages that differ only in what they quote are one problem, shown at its first place. */
export class Problems {
  readonly #folder: string;
  readonly #groups = new Map<string, Group>();
  readonly #seen = new WeakMap<Place, Set<string>>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  add(severity: ImportProblem['severity'], place: Place, message: string): void {
    const kind = message.replace(/"[^"]*"/g, '');
    const seen = this.#seen.get(place) ?? new Set();
    if (seen.has(kind)) return;
    this.#seen.set(place, seen.add(kind));
    const group = this.#groups.get(kind) ?? { severity, message, places: [], total: 0 };
    this.#groups.set(kind, group);
    if (group.total++ < PLACES_SHOWN) group.places.push(place);
  }

  /** Runs `read`. If that is refused, the part is reported as left out. */
  attempt<Value>(place: Place, part: string, read: () => Value): Value | null {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof Overrun) throw error;
      const wayOut = "Correct it or tell the mod's author, then import again.";
      this.add('error', place, `${error.message} The ${part} was left out. ${wayOut}`);
      return null;
    }
  }

  list(): ImportProblem[] {
    return [...this.#groups.values()].map(({ severity, message, places, total }) => {
      const [first, ...others] = places;
      const line = first?.line ? `Line ${first.line()}: ` : '';
      const shown = new Set(others.map((place) => this.#describe(place)));
      const more = ` The same goes for ${count(total - 1, 'more place')}${total > PLACES_SHOWN ? ', such as' : ':'} ${[...shown].join(', ')}.`;
      const file = first?.file ?? this.#folder;
      return { severity, file, message: line + message + (total > 1 ? more : '') };
    });
  }

  #describe({ file, line }: Place): string {
    return file.slice(this.#folder.length).replace(/^\//, '') + (line ? ` line ${line()}` : '');
  }
}
