import { Refusal } from '../refusal.ts';

/** Ends a whole import, so that a runaway file takes neither all the memory nor all day. */
export function checkLimit(place: string, amount: number, most: number, what: string): void {
  if (amount <= most) return;
  throw new Refusal(
    `${place} goes past the limit of ${most.toLocaleString('en-US')} ${what}. Check that it is the right file, or import less at a time.`,
  );
}

/** Adds an amount to a running total, and names `place` if that takes it past its limit. */
export type Allowance = (place: string, amount: number) => void;

export function allowance(most: number, what: string): Allowance {
  let spent = 0;
  return (place, amount) => checkLimit(place, (spent += amount), most, what);
}
