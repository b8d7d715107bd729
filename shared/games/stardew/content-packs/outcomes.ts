import { and, andAll, implies, negate, type Fact, type Facts } from './facts.ts';
import { limits, type Budget } from './limits.ts';

/** Thrown often, so it is made once. */
const DOES_NOT_APPLY = new Error('The patch does not apply in this trial.');

interface Step {
  fact: Fact;
  choice: number;
  /** How many choices there were. One means that the fact was required. */
  of: number;
}

/** One run through a text or patch, which settles each unknown in one way. */
export class Trial {
  facts: Facts;
  readonly steps: Step[] = [];
  /** A token has one value throughout a trial. */
  readonly values = new Map<string, string[]>();
  readonly #plan: readonly number[];

  constructor(facts: Facts, plan: readonly number[]) {
    this.facts = facts;
    this.#plan = plan;
  }

  giveUp(): never {
    throw DOES_NOT_APPLY;
  }

  /** Takes one of several facts that exclude one another. */
  pick(options: Facts): Fact {
    const isFree = this.facts.length === 0;
    const open = isFree ? options : options.filter((fact) => and(this.facts, fact) !== null);
    const choice = this.#plan[this.steps.length] ?? 0;
    const fact = open[choice] ?? this.giveUp();
    if (open.length > 1 || !implies(this.facts, fact)) {
      this.steps.push({ fact, choice, of: open.length });
      this.facts = and(this.facts, fact) ?? this.giveUp();
    }
    return fact;
  }

  test(fact: Fact): boolean {
    if (implies(this.facts, fact)) return true;
    if (and(this.facts, fact) === null) return false;
    return this.pick(fact.holds ? [negate(fact), fact] : [fact, negate(fact)]) === fact;
  }
}

export interface Outcome<Value> {
  facts: Facts;
  value: Value;
}

export interface Exploration<Value> {
  /** They exclude one another, and a fact that does not hold comes before the one that does. */
  outcomes: Outcome<Value>[];
  /** False if some trial gave up. */
  always: boolean;
  /** True if there were too many ways to try. */
  cut: boolean;
}

interface Leaf {
  steps: Step[];
  /** Equal results have equal numbers. */
  result: number;
}

interface Branch {
  facts: Facts;
  result: number;
}

function signature(branches: Branch[]): string {
  return JSON.stringify(
    branches.map(({ facts, result }) => [
      result,
      facts.map(({ subject, values, holds }) => [subject.id, values, holds]),
    ]),
  );
}

function groups<Item>(items: Item[], keyOf: (item: Item) => string | number): Item[][] {
  const found = new Map<string | number, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!found.get(key)?.push(item)) found.set(key, [item]);
  }
  return [...found.values()];
}

/** Joins the choices that make no difference, so that only facts that matter are left. */
function reduce(leaves: Leaf[], depth: number): Branch[] {
  const [first] = leaves;
  if (!first) return [];
  if (leaves.length === 1) {
    return [{ facts: first.steps.slice(depth).map(({ fact }) => fact), result: first.result }];
  }
  const children = groups(leaves, ({ steps }) => steps[depth]?.choice ?? 0)
    .flatMap((group) => {
      const step = group[0]?.steps[depth];
      return step ? { step, branches: reduce(group, depth + 1) } : [];
    })
    .sort((a, b) => a.step.choice - b.step.choice);
  return groups(children, ({ branches }) => signature(branches)).flatMap((alike) => {
    const [{ step, branches }] = alike as [(typeof alike)[number]];
    if (step.of > 1 && alike.length === step.of) return branches;
    const fact = { ...step.fact, values: alike.flatMap((child) => child.step.fact.values) };
    return branches.map(({ facts, result }) => ({ facts: [fact, ...facts], result }));
  });
}

/**
 * Runs `read` once for each way of settling what it asks about. Ways that differ least from the
 * first are tried first, so that every option is seen even where not every combination can be.
 */
export function explore<Value extends readonly unknown[]>(
  start: Facts,
  budget: Budget,
  read: (trial: Trial) => Value,
): Exploration<Value> {
  const plans: number[][] = [[]];
  const results: Value[] = [];
  const numbers = new Map<string, number>();
  const leaves: Leaf[] = [];
  let cut = false;
  for (const plan of plans) {
    const trial = new Trial(start, plan);
    let result = -1;
    try {
      const value = read(trial);
      if (trial.steps.length === 0)
        return { outcomes: [{ facts: start, value }], always: true, cut };
      const written = JSON.stringify(value);
      result = numbers.get(written) ?? results.push(value) - 1;
      numbers.set(written, result);
    } catch (error) {
      if (error !== DOES_NOT_APPLY) throw error;
    }
    const { steps } = trial;
    leaves.push({ steps, result });
    steps.forEach(({ of }, depth) => {
      budget.spend('steps', 1 + trial.facts.length + (of >> 3));
      for (let choice = 1; depth >= plan.length && choice < of && !cut; choice++) {
        cut = plans.length >= limits.trials;
        if (!cut) plans.push([...steps.slice(0, depth).map((step) => step.choice), choice]);
      }
    });
  }
  const outcomes = reduce(leaves, 0).flatMap((branch) => {
    const [facts, value] = [andAll(start, branch.facts), results[branch.result]];
    return facts && value ? { facts, value } : [];
  });
  return { outcomes, always: leaves.every(({ result }) => result >= 0), cut };
}
