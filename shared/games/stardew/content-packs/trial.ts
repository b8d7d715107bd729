import { Refusal } from '../../../refusal.ts';
import { and, andAll, implies, negate, weightOf, type Fact, type Facts } from './facts.ts';
import { limits, type Budget } from './limits.ts';

/** Thrown often, so it is made once. */
export const DOES_NOT_APPLY = new Error('The patch does not apply in this trial.');

export interface Step {
  facts: Facts;
  choice: number;
  /** How many choices there were. One means that the fact was required. */
  of: number;
  /** True if the choices overlap, and a later one wins. */
  layered: boolean;
}

/** One run through a text or patch, which settles each unknown in one way. */
export class Trial {
  facts: Facts;
  /** Set when a search within this trial had too many ways to try. */
  cut = false;
  readonly steps: Step[] = [];
  /** A token has one value throughout a trial. */
  readonly values = new Map<string, string[]>();
  readonly #plan: readonly number[];
  readonly #budget: Budget;
  readonly #memory: Map<string, unknown>;

  /** `plan` has the first choices to make. `memory` is shared by the trials of one text. */
  constructor(facts: Facts, plan: readonly number[], budget: Budget, memory: Map<string, unknown>) {
    this.facts = facts;
    this.#plan = plan;
    this.#budget = budget;
    this.#memory = memory;
  }

  giveUp(): never {
    throw DOES_NOT_APPLY;
  }

  /** Works something out once for all trials that have made the same choices so far. */
  once<Value>(name: string, compute: () => Value): Value {
    const key = `${this.steps.map(({ choice }) => choice).join()} ${name}`;
    if (!this.#memory.has(key)) this.#memory.set(key, compute());
    return this.#memory.get(key) as Value;
  }

  /** Takes one of several facts that exclude one another. */
  pick(options: Facts): Fact {
    this.#budget.spend('steps', 1 + ((weightOf(options) * weightOf(this.facts)) >> 5));
    const { name } = options[0]?.subject ?? this.giveUp();
    const isFree =
      options.length > 1 &&
      !this.facts.some(
        ({ subject }) => subject.id === options[0]?.subject.id || subject.name === name,
      );
    const open = isFree ? options : options.filter((fact) => and(this.facts, fact) !== null);
    const choice = open.length > 1 ? this.#next() : 0;
    const fact = open[choice] ?? this.giveUp();
    if (open.length > 1 || !implies(this.facts, fact)) {
      this.#take({ facts: [fact], choice, of: open.length, layered: false });
    }
    return fact;
  }

  pickLayer<Layer extends { facts: Facts }>(layers: readonly Layer[]): Layer {
    const choice = this.#next();
    const layer = layers[choice] ?? this.giveUp();
    const facts = layer.facts.filter((fact) => !implies(this.facts, fact));
    this.#take({ facts, choice, of: layers.length, layered: true });
    return layer;
  }

  test(fact: Fact): boolean {
    if (implies(this.facts, fact)) return true;
    if (and(this.facts, fact) === null) return false;
    return this.pick(fact.holds ? [negate(fact), fact] : [fact, negate(fact)]) === fact;
  }

  #next(): number {
    return this.#plan[this.steps.length] ?? 0;
  }

  #take(step: Step): void {
    if (this.steps.push(step) > limits.conditions) {
      throw new Refusal(`A text or patch depends on more than ${limits.conditions} conditions.`);
    }
    this.facts = andAll(this.facts, step.facts) ?? this.giveUp();
  }
}
