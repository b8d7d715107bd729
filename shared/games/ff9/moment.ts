import type { ScriptLine } from '../../script/line.ts';
import type { Ff9Address } from './address.ts';

export function momentOf({ address, order, hints }: ScriptLine<Ff9Address>): unknown[] | null {
  if (address.kind === 'battle') return null;
  // A bark's hints describe the rules that play it.
  if (address.kind === 'bark') return hints;
  // A variant has the order of the page that it stands in for.
  const { message, page, option } = address;
  return option === null ? [message, order] : [message, page, 'choice'];
}
