import { create } from 'zustand';
import type { Region } from '../../shared/api/split-session.ts';
import { messageOf } from '../../shared/refusal.ts';
import { call } from '../api/client.ts';

/** Why the latest corrections are not on disk. */
export const useSaving = create<{ failure: string | null }>(() => ({ failure: null }));

const unsent = new Map<string, Region[]>();
let lastSave = Promise.resolve();

/** Saves run in turn, and one that has to wait sends whatever is newest by then. */
export function saveRegions(id: string, regions: Region[]): Promise<void> {
  unsent.set(id, regions);
  lastSave = lastSave.then(async () => {
    const newest = unsent.get(id);
    if (!newest) return;
    unsent.delete(id);
    const failure = await call('splits.save', { id, regions: newest }).then(() => null, messageOf);
    useSaving.setState({ failure });
  });
  return lastSave;
}

export function allSaved(): Promise<void> {
  return lastSave;
}
