import type { Edit } from './edits.ts';
import { and, andAll, differ, implies, negate, weightOf, type Facts } from './facts.ts';
import { limits, type Budget } from './limits.ts';

/** One text of an entry. A later one wins where two hold. */
export interface Layer {
  facts: Facts;
  text: string | null;
  file: string | null;
  /** True once an edit has changed it that does not always apply to it. */
  combined: boolean;
}

/** The facts under which no later layer hides this one, as far as they are simple. Null if never. */
export function whereVisible(layers: readonly Layer[], index: number): Facts | null {
  let facts: Facts | null = layers[index]?.facts ?? null;
  for (let later = layers.length - 1; later > index && facts; later--) {
    const known: Facts = facts;
    const theirs = layers[later]?.facts ?? [];
    if (differ(theirs, known)) continue;
    const open = theirs.findLast((fact) => !implies(known, fact));
    if (!open) return null;
    // Ruling out a flag or a mod seldom hides anything, and there can be hundreds of them.
    const isWorthIt = open.subject.domain !== undefined || known.length < 3;
    const isSimple = isWorthIt && theirs.every((fact) => fact === open || implies(known, fact));
    if (isSimple) facts = and(known, negate(open));
  }
  return facts;
}

interface Trimmed {
  layers: Layer[];
  /** True if texts that the game can show were left out. */
  cut: boolean;
}

/** Counting a roll's first option as usual keeps every other option in some version. */
function rarityOf({ facts }: Layer): number {
  return facts.filter(({ subject, values }) => subject.kind !== 'roll' || values[0] !== '0').length;
}

/** Drops hidden layers. Over the limit, repeats of a text go before any text does. */
export function trim(all: Layer[], budget: Budget): Trimmed {
  if (all.length === 1) return { layers: all, cut: false };
  budget.spend(
    'steps',
    (all.length * all.reduce((sum, { facts }) => sum + weightOf(facts), 0)) >> 3,
  );
  const visible = all.filter((_, index) => whereVisible(all, index) !== null);
  if (visible.length <= limits.versions) return { layers: visible, cut: false };
  const texts = [
    ...Map.groupBy(
      visible.toSorted((a, b) => rarityOf(a) - rarityOf(b)),
      ({ text }) => text,
    ).values(),
  ];
  const ranked = [
    ...texts.flatMap((alike) => alike.slice(0, 1)),
    ...texts.flatMap((alike) => alike.slice(1)),
  ];
  const kept = new Set(ranked.slice(0, limits.versions));
  return { layers: visible.filter((layer) => kept.has(layer)), cut: true };
}

function change(layers: readonly Layer[], { options, place }: Edit, budget: Budget): Trimmed {
  let [count, cut] = [layers.length, false];
  const changed = layers.flatMap((layer) => {
    let own = [layer];
    for (const { facts, write } of options) {
      budget.spend('steps', 1 + ((weightOf(facts) * weightOf(layer.facts)) >> 3));
      const both = andAll(layer.facts, facts);
      if (!both || typeof write !== 'function') continue;
      const isCertain = facts.every((fact) => implies(layer.facts, fact));
      if (!isCertain && count >= (layer.combined ? limits.combinations : 2 * limits.versions)) {
        cut = true;
        continue;
      }
      const text = write(layer.text);
      budget.spendText(text?.length ?? 0);
      budget.spend(
        'kept',
        Math.max(0, (text?.length ?? 0) - (isCertain ? (layer.text?.length ?? 0) : 0)),
      );
      const file = text === layer.text ? layer.file : place.file;
      const next = { facts: both, text, file, combined: layer.combined || !isCertain };
      if (isCertain) own = [next];
      else if (text !== layer.text || own.length > 1) {
        own.push(next);
        count++;
      }
    }
    return own;
  });
  return { layers: changed, cut };
}

export function applyEdit(layers: Layer[], edit: Edit, budget: Budget): Trimmed {
  const { file } = edit.place;
  budget.spend('steps', layers.length >> 2);
  const written = edit.options.flatMap(({ facts, write }) =>
    typeof write === 'function' ? [] : { facts, text: write, file, combined: false },
  );
  const result =
    written.length === 0
      ? change(layers, edit, budget)
      : { layers: written[0]?.facts.length ? [...layers, ...written] : written, cut: false };
  // Trimming is slow, so it waits until the count matters.
  const { length } = result.layers;
  const isDue =
    length >= 2 * limits.versions || (written.length === 0 && length <= 2 * limits.combinations);
  if (!isDue) return result;
  const trimmed = trim(result.layers, budget);
  return { layers: trimmed.layers, cut: trimmed.cut || result.cut };
}
