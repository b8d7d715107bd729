import { shortHash } from '../../../text/short-hash.ts';
import type { Conditions, Version } from './content-pack.ts';
import { andAll, differ, implies, isPresentSetting, type Fact, type Facts } from './facts.ts';
import { hintOf } from './hints.ts';
import { whereVisible, type Layer } from './history.ts';

const MAX_NAME = 32;

function conditionsOf(facts: Facts): Conditions {
  const when = new Map<string, string>();
  for (const { subject, values, holds } of facts) {
    if (subject.kind !== 'game') continue;
    // Content Patcher takes another mod's token only from a patch that asks for that mod.
    for (const [, mod = ''] of `${subject.name} ${values.join()}`.matchAll(
      /(?:^|\{\{)([\w.-]+)\//g,
    )) {
      when.set(`HasMod|contains=${mod}`, 'true');
    }
    const list = values.join(', ');
    if (holds && !when.has(subject.name)) when.set(subject.name, list);
    else when.set(`${subject.name}|contains=${list}`, String(holds));
  }
  return Object.fromEntries(when);
}

function wordsOf({ subject, values, holds }: Fact): string {
  if (subject.kind === 'roll') return `random ${Number(values[0]) + 1}`;
  const speaksForItself = /^(?:Season|DayOfWeek|PlayerGender|Weather)$/.test(subject.name);
  return `${holds ? '' : 'not'} ${speaksForItself ? '' : subject.name} ${values.toSorted().join(' ')}`;
}

/** It follows from the conditions alone, so it survives edits to the text and to other patches. */
function nameOf(facts: Facts): string {
  const inOrder = [
    ...facts
      .filter((fact) => !isRoll(fact))
      .map(wordsOf)
      .sort(),
    ...facts.filter(isRoll).map(wordsOf),
  ];
  const words = inOrder.join(' ').toLowerCase();
  const slug = (words.match(/[a-z\d]+/g) ?? []).join('-');
  if (slug.length <= MAX_NAME && /^[\w\s.:]*$/.test(words) && slug !== '') return slug;
  return `${slug.slice(0, MAX_NAME - 9)}-${shortHash(words)}`.replace(/^-|-(?=-)/g, '');
}

/** True if the text would be the same without this layer. */
function isRedundant(layer: Layer, earlier: readonly Layer[]): boolean {
  for (const other of earlier.toReversed()) {
    if (differ(layer.facts, other.facts) || !andAll(layer.facts, other.facts)) continue;
    if (other.text !== layer.text) return false;
    if (other.facts.every((fact) => implies(layer.facts, fact))) return true;
  }
  return false;
}

const isSetting = ({ subject }: Fact): boolean => subject.kind === 'setting';

/** The settings as they are need no mention. What other settings would give comes last. */
function bySettings(layers: readonly Layer[]): Layer[] {
  if (!layers.some(({ facts }) => facts.some(isSetting))) return [...layers];
  const settled = layers.map((layer, index) => {
    const settings =
      whereVisible(layers, index)?.filter((fact) => isSetting(fact) && !isPresentSetting(fact)) ??
      [];
    return { ...layer, facts: [...layer.facts.filter((fact) => !isSetting(fact)), ...settings] };
  });
  const present = settled.filter(({ facts }) => !facts.some(isSetting));
  return [
    ...present.filter((_, index) => whereVisible(present, index) !== null),
    ...settled.filter(
      ({ facts, file, text }) => facts.some(isSetting) && file !== null && text !== null,
    ),
  ];
}

const isRoll = ({ subject }: Fact): boolean => subject.kind === 'roll';

/** A text that chance gives in several cases is one version, with what those cases have in common. */
function joinRepeats(layers: Layer[]): Layer[] {
  const alikes = Map.groupBy(
    layers.filter(({ facts }) => facts.some(isRoll)),
    ({ text }) => text,
  );
  return layers.flatMap((layer) => {
    const alike = layer.facts.some(isRoll) ? (alikes.get(layer.text) ?? []) : [layer];
    if (alike[0] !== layer) return [];
    const facts = layer.facts.filter(
      (fact) => isRoll(fact) || alike.every((other) => implies(other.facts, fact)),
    );
    return { ...layer, facts };
  });
}

export function versionsOf(layers: readonly Layer[]): Version[] {
  const kept: Layer[] = [];
  for (const layer of bySettings(layers)) {
    const isNothing = layer.text === null && layer.file === null && kept.length === 0;
    if (!isNothing && !isRedundant(layer, kept)) kept.push(layer);
  }
  const taken = new Map<string, number>();
  return joinRepeats(kept).map(({ facts, text, file }) => {
    if (facts.length === 0)
      return { text, when: {}, decidable: true, name: null, hint: null, file };
    const name = nameOf(facts);
    const repeat = (taken.get(name) ?? 0) + 1;
    taken.set(name, repeat);
    return {
      text,
      when: conditionsOf(facts),
      decidable: facts.every(({ subject }) => subject.kind === 'game'),
      name: repeat === 1 ? name : `${name}-${shortHash(String(repeat))}`,
      hint: hintOf(facts),
      file,
    };
  });
}
