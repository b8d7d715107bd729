import { eventName } from './events/follow-event.ts';
import type { Place } from './speech.ts';

export function entryName({ asset, key }: Place): string {
  return asset.kind === 'events' ? eventName(key) : key;
}

export function packOrigin(id: string): string {
  return `pack:${id.toLowerCase()}`;
}

/** A pack's lines have an origin of their own, so that no import of the game or another pack removes them. */
export function originOf(place: Place, pack: string | null): { origin: string; entry: string } {
  const { path } = place.asset;
  return pack === null
    ? { origin: path, entry: entryName(place) }
    : { origin: packOrigin(pack), entry: `${path}:${entryName(place)}` };
}
