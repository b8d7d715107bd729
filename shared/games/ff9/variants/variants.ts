import type { GamePart } from '../../game-part.ts';
import { itemsOf } from '../../items.ts';
import type { Ff9Address } from '../address.ts';
import { loggedLines, loggedLineType } from '../log/logged-lines.ts';
import { fallbackWarnings } from './fallbacks.ts';
import { holdFiles, holdType } from './holds.ts';
import { variantLines } from './variant-lines.ts';
import { isFieldLine, messageId, plainLines, variantType, type Variant } from './variant.ts';

const byName = new Intl.Collator('en', { numeric: true });

export function inNameOrder(all: Iterable<Variant>): Variant[] {
  return [...all].sort((a, b) => byName.compare(a.name, b.name));
}

/** Plain lines are at least half an order apart, so thousands of variants fit between two. */
const ORDER_STEP = 1e-4;

export const variants: GamePart<Ff9Address> = {
  itemTypes: [variantType, holdType, loggedLineType],
  lines({ items, language, scriptLines }) {
    const logged = loggedLines(items, language);
    const loggedIn = Map.groupBy(logged.lines.filter(isFieldLine), (l) => messageId(l.address));
    const byMessage = Map.groupBy(itemsOf(items, variantType).values(), messageId);
    const lines = [...byMessage].flatMap(([id, group]) => {
      const imported = group[0] ? plainLines(scriptLines, group[0]) : [];
      const learnt = loggedIn.get(id)?.filter((line) => !imported.some((l) => l.id === line.id));
      return inNameOrder(group).flatMap((variant, index) =>
        variantLines(variant, [...imported, ...(learnt ?? [])], language).map((line) => ({
          ...line,
          order: line.order + (index + 1) * ORDER_STEP,
        })),
      );
    });
    // A typed name such as `P0` or `1` can spell the ID of another line, which then keeps it.
    const byId = new Map([...lines, ...logged.lines].map((line) => [line.id, line]));
    return { scenes: logged.scenes, lines: [...byId.values()] };
  },
  plan: (request) => ({ files: holdFiles(request), warnings: fallbackWarnings(request) }),
};
