import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import { Audition } from './audition.ts';

/** Auditions that are loaded before their take is on screen. */
const waiting = new Map<string, { audition: Audition; loading: AbortController }>();

function recipeOf(line: LineDetail, take: TakeView): string {
  return JSON.stringify([line.id, line.offset, take.id, take.edit]);
}

/** Loads the picked takes of these lines, and lets go of any others that were waiting. */
export function keepWaiting(lines: LineDetail[]): void {
  const wanted = new Set<string>();
  for (const line of lines) {
    const take = line.takes.find(({ id }) => id === line.take);
    if (!take) continue;
    const recipe = recipeOf(line, take);
    wanted.add(recipe);
    if (waiting.has(recipe)) continue;
    const entry = { audition: new Audition(take.id), loading: new AbortController() };
    waiting.set(recipe, entry);
    void entry.audition.load(line.id, take.edit, entry.loading.signal);
  }
  for (const [recipe, { audition, loading }] of waiting) {
    if (wanted.has(recipe)) continue;
    loading.abort();
    audition.unload();
    waiting.delete(recipe);
  }
}

export function waitingAudition(line: LineDetail, take: TakeView): Audition | undefined {
  const audition = waiting.get(recipeOf(line, take))?.audition;
  return audition?.state.getState().ready ? audition : undefined;
}

/** Makes the caller its owner, who must unload it. False if it was not waiting. */
export function claimWaiting(audition: Audition): boolean {
  const found = [...waiting].find(([, entry]) => entry.audition === audition);
  return found !== undefined && waiting.delete(found[0]);
}
