import type { Packaging } from '../../../shared/games/mod-plan.ts';
import { gameById } from '../../../shared/games/registry.ts';

export function packagingOf(gameId: string | undefined): Packaging | null {
  const game = gameId === undefined ? null : gameById(gameId);
  return game?.packaging ?? null;
}

export function wrap(gameId: string | undefined, encoded: Uint8Array): Uint8Array {
  const packaging = packagingOf(gameId);
  if (!packaging) throw new Error('The plan has a wrapped file, but its game has no packaging.');
  return packaging.wrap(encoded);
}
