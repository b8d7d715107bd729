import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { carryEntry, carryFile } from './carry.ts';
import { hashFile } from './fingerprints.ts';
import { freeKeptName, plannedSpelling } from './mod-paths.ts';
import type { ModSite } from './mod-site.ts';
import type { Survey } from './survey.ts';

/**
 * Adds to the next mod what is not Cuebooth's to delete: foreign files where they are, and edited
 * files of ours under another name, where the game does not look. Gives the warnings.
 */
export function stageKept(
  { folder, next }: ModSite,
  { ours, foreign, misspelt }: Survey,
  planned: string[],
  unchanged: Set<string>,
): string[] {
  for (const [path, entry] of foreign) {
    // The rest is moved into the planned folders right after the swap.
    if (!misspelt.has(path)) carryEntry(entry, join(folder, path), join(next, path));
  }
  const spell = plannedSpelling(planned);
  const warnings = [];
  for (const [path, { hash }] of ours) {
    if (unchanged.has(path) || hashFile(join(folder, path)) === hash) continue;
    const isTaken = (name: string): boolean => foreign.has(name) || existsSync(join(next, name));
    const kept = freeKeptName(spell(path), isTaken);
    carryFile(join(folder, path), join(next, kept));
    warnings.push(
      `${path} was edited or damaged after the last export, and was kept as ${kept}. ` +
        'Delete that copy if you do not need it.',
    );
  }
  return warnings;
}
