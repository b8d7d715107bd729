import { commonDivisor } from '../address.ts';
import { distinct, isAmong, overlap } from './token-syntax.ts';

/** Something that is not known at import. */
export interface Subject {
  /** Only `game` can be asked about by another pack. */
  kind: 'game' | 'hidden' | 'setting' | 'roll';
  id: string;
  /** A token as a condition names it, such as `Hearts:Pip`; a setting's name; a roll's key. */
  name: string;
  /** False if it has many values at once, as `HasFlag` does. */
  single: boolean;
  /** Every value, where they are few. A setting's present value is the first. */
  domain?: readonly string[];
}

/** The subject has one of the values or, if `holds` is false, none of them. */
export interface Fact {
  subject: Subject;
  values: readonly string[];
  holds: boolean;
}

export type Facts = readonly Fact[];

export function is(subject: Subject, ...values: string[]): Fact {
  return { subject, values, holds: true };
}

function without(values: readonly string[], others: readonly string[]): string[] {
  if (others.length < 4) return values.filter((value) => !isAmong(value, others));
  const unwanted = new Set(others.map((value) => value.toLowerCase()));
  return values.filter((value) => !unwanted.has(value.toLowerCase()));
}

export function negate({ subject, values, holds }: Fact): Fact {
  return subject.domain && (subject.kind !== 'game' || subject.domain.length === 2) && holds
    ? { subject, values: without(subject.domain, values), holds }
    : { subject, values, holds: !holds };
}

/** A setting as the player has it now. */
export function isPresentSetting({ subject, values }: Fact): boolean {
  return subject.kind === 'setting' && isAmong(subject.domain?.[0] ?? '', values);
}

/** One key gives one number, and each `Random` takes its remainder by its own count of options. */
function rollsClash(a: Fact, b: Fact): boolean {
  if (a.subject.kind !== 'roll' || b.subject.kind !== 'roll') return false;
  if (a.subject.name !== b.subject.name || a.subject.id === b.subject.id) return false;
  const divisor = commonDivisor(a.subject.domain?.length ?? 1, b.subject.domain?.length ?? 1);
  const remainders = new Set(a.values.map((value) => Number(value) % divisor));
  return !b.values.some((value) => remainders.has(Number(value) % divisor));
}

function narrow(a: Fact, b: Fact): Fact {
  if (!a.holds && !b.holds) return { ...a, values: distinct([...a.values, ...b.values]) };
  if (!a.holds) return narrow(b, a);
  return { ...a, values: without(a.values, b.holds ? without(a.values, b.values) : b.values) };
}

function isImpossible({ subject, values, holds }: Fact): boolean {
  return holds ? values.length === 0 : without(subject.domain ?? [''], values).length === 0;
}

/** Null if the facts contradict one another. */
export function and(facts: Facts, fact: Fact): Facts | null {
  if (facts.some((other) => rollsClash(other, fact))) return null;
  const related = facts.filter(({ subject }) => subject.id === fact.subject.id);
  if (fact.subject.single) {
    const [known] = related;
    const both = known ? narrow(known, fact) : fact;
    if (isImpossible(both)) return null;
    return known ? facts.map((other) => (other === known ? both : other)) : [...facts, both];
  }
  const all = [...related, fact];
  const absent = all.flatMap(({ values, holds }) => (holds ? [] : values));
  if (all.some(({ values, holds }) => holds && without(values, absent).length === 0)) return null;
  const says = ({ values, holds }: Fact): boolean =>
    holds === fact.holds &&
    (holds ? without(values, fact.values) : without(fact.values, values)).length === 0;
  return related.some(says) ? facts : [...facts, fact];
}

export function andAll(facts: Facts, more: Facts): Facts | null {
  return more.reduce<Facts | null>((sum, fact) => sum && and(sum, fact), facts);
}

/** A quick test for the usual way in which two versions exclude one another. */
export function differ(a: Facts, b: Facts): boolean {
  return a.some(
    ({ subject, values, holds }) =>
      subject.single &&
      holds &&
      values.length === 1 &&
      b.some(
        (other) =>
          other.subject.id === subject.id && other.holds && !isAmong(values.join(), other.values),
      ),
  );
}

/** A measure of the work that comparing them takes. */
export function weightOf(facts: Facts): number {
  return facts.reduce((sum, { values }) => sum + 1 + (values.length >> 2), 1);
}

export function implies(facts: Facts, fact: Fact): boolean {
  const known = facts.find(({ subject }) => subject.id === fact.subject.id);
  if (!known) return false;
  if (known.holds && fact.holds && known.subject.single)
    return without(known.values, fact.values).length === 0;
  if (!known.subject.single && !facts.some(({ values }) => overlap(values, fact.values)))
    return false;
  return and(facts, negate(fact)) === null;
}
