import { chmodSync, existsSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../../shared/refusal.ts';
import { carryEntry } from './carry.ts';
import { drain } from './drain.ts';
import type { ModSite } from './mod-site.ts';
import { renamePatiently } from '../../files/rename.ts';
import { entriesOf } from './survey.ts';
import { watched } from './watch-swap.ts';

/** These hold only new files and second names, so nothing is lost with them. */
export function discardUnfinished({ next, scratch }: ModSite): void {
  for (const path of [next, scratch]) rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}

/** Undoes or completes the swap of an export that was killed. Gives the warnings. */
export function recover(site: ModSite): string[] {
  const { folder, previous } = site;
  discardUnfinished(site);
  if (!existsSync(previous)) return [];
  if (!existsSync(folder)) {
    renamePatiently(previous, folder);
    return [];
  }
  const warnings = drain(previous, folder);
  rmdirSync(previous);
  return warnings;
}

function exchange(site: ModSite): void {
  const { folder, next, previous } = site;
  watched(site, () => {
    renamePatiently(folder, previous);
    try {
      renamePatiently(next, folder);
    } catch (error) {
      renamePatiently(previous, folder);
      throw error;
    }
  });
}

/** A terminal that is in the mod folder went with the old one. This refills it and swaps back. */
function restoreIdentity(site: ModSite): string[] {
  const { folder, next, previous } = site;
  renamePatiently(previous, next);
  for (const [path, entry] of entriesOf(folder)) {
    carryEntry(entry, join(folder, path), join(next, path));
  }
  exchange(site);
  return drain(previous, folder);
}

/** Puts the next mod in place of the last. Gives the warnings. */
export function swap(site: ModSite): string[] {
  const { folder, next, previous } = site;
  if (!existsSync(folder)) {
    renamePatiently(next, folder);
    return [];
  }
  const { mode } = statSync(folder);
  if (statSync(next).mode !== mode) chmodSync(next, mode | 0o700);
  exchange(site);
  const warnings: string[] = [];
  try {
    warnings.push(...drain(previous, folder));
    if (site.isCurrentDirectory) warnings.push(...restoreIdentity(site));
    rmdirSync(previous);
  } catch (error) {
    warnings.push(
      `The mod is complete, but ${previous} could not be cleared away (${messageOf(error)}). ` +
        'The next export will try again.',
    );
  }
  return warnings;
}
