import { andAll, type Facts } from './facts.ts';
import { limits, type Budget } from './limits.ts';
import { DOES_NOT_APPLY, Trial, type Step } from './trial.ts';

export interface Outcome<Value> {
  facts: Facts;
  value: Value;
}

export interface Exploration<Value> {
  /** A later one wins where two hold. A fact that does not hold comes before the one that does. */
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

/** Joins the choices that make no difference, so that only facts that matter are left. */
function reduce(leaves: Leaf[], depth: number): Branch[] {
  const [first] = leaves;
  if (!first) return [];
  if (leaves.length === 1) {
    return [
      { facts: first.steps.slice(depth).flatMap(({ facts }) => facts), result: first.result },
    ];
  }
  const children = [...Map.groupBy(leaves, ({ steps }) => steps[depth]?.choice ?? 0).values()]
    .flatMap((group) => {
      const step = group[0]?.steps[depth];
      return step ? { step, branches: reduce(group, depth + 1) } : [];
    })
    .sort((a, b) => a.step.choice - b.step.choice);
  const alikes = Map.groupBy(children, ({ step, branches }) =>
    step.layered ? step.choice : signature(branches),
  );
  return [...alikes.values()].flatMap((alike) => {
    const [{ step, branches }] = alike as [(typeof alike)[number]];
    if (step.of > 1 && alike.length === step.of) return branches;
    const values = alike.flatMap((child) => child.step.facts[0]?.values ?? []);
    const own = alike.length === 1 ? step.facts : step.facts.map((fact) => ({ ...fact, values }));
    return branches.map(({ facts, result }) => ({ facts: [...own, ...facts], result }));
  });
}

/**
 * Runs `read` once for each way of settling what it asks about. Ways that differ least from the
 * first are tried first, so that every option is seen even where not every combination can be.
 */
export function explore<Value extends readonly (string | null)[]>(
  start: Facts,
  budget: Budget,
  read: (trial: Trial) => Value,
): Exploration<Value> {
  const plans: number[][] = [[]];
  const results: Value[] = [];
  const numbers = new Map<string, number>();
  const leaves: Leaf[] = [];
  const memory = new Map<string, unknown>();
  let cut = false;

  for (const plan of plans) {
    const trial = new Trial(start, plan, budget, memory);
    let result = -1;
    try {
      const value = read(trial);
      const written = trial.steps.length === 0 ? '' : JSON.stringify(value);
      if (!numbers.has(written)) {
        budget.spend(
          'kept',
          value.reduce((sum, text) => sum + (text?.length ?? 0), 0),
        );
        numbers.set(written, results.push(value) - 1);
      }
      if (written === '')
        return { outcomes: [{ facts: start, value }], always: true, cut: trial.cut };
      result = numbers.get(written) ?? -1;
    } catch (error) {
      if (error !== DOES_NOT_APPLY) throw error;
    }
    const { steps } = trial;
    cut ||= trial.cut;
    leaves.push({ steps, result });
    for (const [depth, { of }] of steps.entries()) {
      const others = depth < plan.length ? 0 : of - 1;
      const room = Math.min(others, limits.trials - plans.length);
      cut ||= room < others;
      for (let choice = 1; choice <= room; choice++)
        plans.push([...steps.slice(0, depth).map((step) => step.choice), choice]);
    }
  }
  const outcomes = reduce(leaves, 0).flatMap((branch) => {
    const [facts, value] = [andAll(start, branch.facts), results[branch.result]];
    return facts && value ? { facts, value } : [];
  });
  return { outcomes, always: leaves.every(({ result }) => result >= 0), cut };
}
