import type { Trial } from './trial.ts';
import type { Pack } from './pack.ts';
import type { Place } from './problems.ts';

/** Where a text stands, which decides the tokens that it can use. */
export interface Scope {
  pack: Pack;
  place: Place;
  /** Tells this text from all others, since a `Random` with no key rolls for its own text. */
  site: string;
  /** Local tokens and those about the patch itself, by name in lower case. */
  locals: ReadonlyMap<string, { text: string; scope: Scope }>;
  /** Dynamic tokens from this position on are not defined yet. */
  before: number;
}

/** A scope during one trial. */
export interface Reading extends Scope {
  trial: Trial;
  depth: number;
  /** True inside a query, where the game's tokens stay as they are for the game to work out. */
  symbolic: boolean;
}

export function reading(scope: Scope, trial: Trial): Reading {
  return { ...scope, trial, depth: 0, symbolic: false };
}

export function withLocals(scope: Scope, pairs: [string, string][]): Scope {
  if (pairs.length === 0) return scope;
  const locals = new Map(scope.locals);
  const inner = { ...scope, locals };
  for (const [name, text] of pairs) {
    const site = `${scope.site} ${name}`;
    locals.set(name.trim().toLowerCase(), { text, scope: { ...scope, site } });
  }
  return inner;
}
