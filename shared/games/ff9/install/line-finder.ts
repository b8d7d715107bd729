import type { AdoptionRequest } from '../../install.ts';
import { itemsOf, type Item } from '../../items.ts';
import type { Addition } from '../../log.ts';
import type { Ff9Address } from '../address.ts';
import { alternativesOf } from '../barks/lines.ts';
import { foldPath, safePath } from '../barks/paths.ts';
import { BARK_RULE } from '../barks/rule.ts';
import { messageId, variantItem, variantType } from '../variants/variant.ts';
import { lineOfVoiceFile } from '../variants/voice-file-line.ts';

const NO_LINE =
  'The script has no line with this name, and no bark rule names it. Import the text that the mod was made for, then adopt it again.';

interface Match {
  id: string;
  /** It is the name that Memoria asks for, and not an old or zero-padded one. */
  isExact: boolean;
}

/** Finds the lines of a mod's files, and gathers the variants that they need. */
export class LineFinder {
  readonly additions: Addition[] = [];
  readonly #request: AdoptionRequest<Ff9Address>;
  readonly #barks: ReturnType<typeof alternativesOf>;
  /** By message, so that a file is not compared with thousands of others' variants. */
  readonly #variants = new Map<string, Item[]>();

  constructor(request: AdoptionRequest<Ff9Address>, newBarks: Item[]) {
    this.#request = request;
    this.#barks = alternativesOf(itemsOf([...request.items, ...newBarks], BARK_RULE));
    const stored = itemsOf(request.items, variantType).values();
    for (const [id, all] of Map.groupBy(stored, messageId)) {
      this.#variants.set(id, all.map(variantItem));
    }
  }

  /** `path` is below the language's folder. A bark may borrow a line's file, which then has two. */
  linesOf(path: string): Match[] | { reason: string } {
    const bark = this.#barks.get(foldPath(path)) ?? this.#barks.get(foldPath(safePath(path)));
    const matches = bark ? [{ id: bark.id, isExact: true }] : [];
    const [, zone, message] = /^(\d+)\/va_(\d+)/i.exec(path) ?? [];
    const key = messageId({ zone: Number(zone), message: Number(message) });
    const items = this.#variants.get(key) ?? [];
    const line = lineOfVoiceFile(path, { ...this.#request, items });
    if (line?.unvoiceable !== null)
      return bark ? matches : { reason: line?.unvoiceable ?? NO_LINE };
    if (line.items.length > 0) {
      this.#variants.set(key, [...items, ...line.items]);
      this.additions.push(line);
    }
    const isExact = foldPath(path).replace('/va_', '/') === foldPath(line.id);
    return [...matches, { id: line.id, isExact }];
  }
}
