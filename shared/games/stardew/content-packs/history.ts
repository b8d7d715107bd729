import type { Edit } from './edits.ts';
import { and, andAll, implies, negate, type Facts } from './facts.ts';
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
    const [open, ...more]: Facts =
      layers[later]?.facts.filter((fact) => !implies(known, fact)) ?? [];
    if (!open) return null;
    if (more.length === 0) facts = and(known, negate(open));
  }
  return facts;
}

/** The layers after an edit, and whether some had to be left out. */
export function applyEdit(
  layers: readonly Layer[],
  { options, place: { file } }: Edit,
  budget: Budget,
): { layers: Layer[]; cut: boolean } {
  const added: Layer[] = [];
  let cut = false;
  for (const { facts, write } of options) {
    if (typeof write !== 'function') {
      added.push({ facts, text: write, file, combined: false });
      continue;
    }
    for (const layer of layers) {
      budget.spend('steps');
      const both = andAll(layer.facts, facts);
      if (!both) continue;
      const isCertain = facts.every((fact) => implies(layer.facts, fact));
      const isCrowded = layers.length + added.length >= limits.combinations;
      if ((isCrowded && layer.combined && !isCertain) || added.length >= limits.versions) {
        cut = true;
        continue;
      }
      const text = write(layer.text);
      budget.spendText(text?.length ?? 0);
      added.push({
        facts: both,
        text,
        file: text === layer.text ? layer.file : file,
        combined: layer.combined || !isCertain,
      });
    }
  }
  const all = [...layers, ...added.slice(0, limits.versions)];
  budget.spend('steps', (all.length * all.length) >> 3);
  const visible = all.filter((_, index) => whereVisible(all, index) !== null);
  cut ||= visible.length > limits.versions || added.length > limits.versions;
  return { layers: visible.slice(0, limits.versions), cut };
}
