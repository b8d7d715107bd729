import type { Game } from '../game.ts';
import type { StardewAddress } from './address.ts';
import { SHARED_SLOT_MARK } from './slots/slot-choice.ts';

export function lookupOf(address: StardewAddress): ReturnType<Game['lookupOf']> {
  const { key, index, variant, rivals, unverified } = address;
  const lookup: ReturnType<Game['lookupOf']> = { key, index, variant };
  if (rivals) lookup.slot = SHARED_SLOT_MARK;
  if (unverified) lookup.unverified = true;
  return lookup;
}
