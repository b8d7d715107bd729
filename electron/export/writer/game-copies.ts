import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Packaging, PlannedFile } from '../../../shared/games/mod-plan.ts';
import { sha256 } from './fingerprints.ts';
import { fold, freeKeptName } from './mod-paths.ts';
import type { ModRecord } from './mod-record.ts';
import { renamePatiently } from '../../files/rename.ts';
import type { Survey } from './survey.ts';

/* A game may write a wrapped copy beside a clip, and play that for ever after. */

/** A file that would be heard in place of the planned one, or of silence. */
interface StaleCopy {
  path: string;
  /** It wraps a clip that Cuebooth wrote, so nothing is lost with it. */
  isOurSound: boolean;
}

interface Changeover {
  folder: string;
  survey: Survey;
  files: PlannedFile[];
  /** Of the next mod. */
  record: ModRecord;
}

/** The folded paths from which the game would play the planned sounds. */
export function copyPaths(files: PlannedFile[], packaging: Packaging | null): Set<string> {
  const paths = files.flatMap((file) =>
    'wrapped' in file && file.wrapped ? file.path : (packaging?.copyOf(file.path) ?? []),
  );
  return new Set(paths.map(fold));
}

/** By the folded path of each clip's copy. */
function clipHashes(record: ModRecord | null, packaging: Packaging): Map<string, string> {
  const hashes = new Map<string, string>();
  for (const [path, { hash }] of record ?? []) {
    const copy = packaging.copyOf(path);
    if (copy !== null) hashes.set(fold(copy), hash);
  }
  return hashes;
}

export function staleCopies(change: Changeover, packaging: Packaging | null): StaleCopy[] {
  if (!packaging) return [];
  const before = clipHashes(change.survey.record, packaging);
  const after = clipHashes(change.record, packaging);
  const planned = copyPaths(change.files, packaging);
  const ourSounds = new Set([...before.values(), ...after.values()]);
  return [...change.survey.foreign].flatMap(([path, entry]) => {
    const folded = fold(path);
    if (!entry.isFile() || !(planned.has(folded) || before.has(folded))) return [];
    const clip = packaging.unwrap(readFileSync(join(change.folder, path)));
    const hash = clip ? sha256(clip) : '';
    return hash === after.get(folded) ? [] : { path, isOurSound: ourSounds.has(hash) };
  });
}

/**
 * Clears the copies out of the last mod, then runs `replace`. If that fails, people's own files go
 * back, and the game makes the others again. Gives the warnings of both.
 */
export function withoutCopies(
  folder: string,
  stale: StaleCopy[],
  replace: () => string[],
): string[] {
  const at = (path: string): string => join(folder, path);
  const moved = new Map<string, string>();
  try {
    for (const { path, isOurSound } of stale) {
      if (isOurSound) {
        rmSync(at(path), { force: true, maxRetries: 5 });
        continue;
      }
      const kept = freeKeptName(path, (name) => !!lstatSync(at(name), { throwIfNoEntry: false }));
      renamePatiently(at(path), at(kept));
      moved.set(path, kept);
    }
    const warnings = [...moved].map(
      ([path, kept]) =>
        `${path} would have been heard in place of what this export wrote. It is not Cuebooth's, ` +
        `so it was kept as ${kept}. Delete that copy if you do not need it.`,
    );
    return [...warnings, ...replace()];
  } catch (error) {
    for (const [path, kept] of moved) renamePatiently(at(kept), at(path));
    throw error;
  }
}
