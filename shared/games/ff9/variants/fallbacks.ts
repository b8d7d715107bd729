import type { ModRequest, ModWarning } from '../../mod-plan.ts';
import type { Ff9Address } from '../address.ts';
import { kindOf, messageId } from './variant.ts';

/** Memoria's counts never start again, so it needs the plain line once it is past the last number. */
export function fallbackWarnings({ lines }: ModRequest<Ff9Address>): ModWarning[] {
  const counted = new Set(
    lines.flatMap(({ address, clip, unvoiceable }) => {
      const isCount = address.kind === 'field' && kindOf(address.variant ?? '') === 'count';
      return isCount && clip !== null && unvoiceable === null ? [messageId(address)] : [];
    }),
  );
  return lines
    .filter(({ address, clip }) => {
      if (address.kind !== 'field' || clip !== null || !counted.has(messageId(address)))
        return false;
      return address.variant === undefined && address.option === null;
    })
    .map(({ id }) => ({
      line: id,
      message: `${id} has numbered variants but no plain take, so the game falls silent when it runs out of numbers. Record and approve the plain line too.`,
    }));
}
