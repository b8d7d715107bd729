import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The files at or under `path`, relative to `root`, in a fixed order. */
export function filesUnder(root, path) {
  const entry = statSync(join(root, path), { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [path] : [];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(root, join(path, name)));
}

/** Changes when a file is added, removed, renamed or edited, whatever the clocks say. */
export function fingerprint(root, files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * Makes `target` hold exactly the files of `source`, which it uses up. It goes file by file, so a
 * running studio or test never finds one missing.
 */
export function replaceFiles(source, target) {
  const fresh = new Set(filesUnder(source, ''));
  // First, because on Windows a stale `Take.js` and a fresh `take.js` are the same file.
  for (const file of filesUnder(target, '')) {
    if (!fresh.has(file)) rmSync(join(target, file), { force: true });
  }
  for (const file of fresh) {
    mkdirSync(dirname(join(target, file)), { recursive: true });
    renameSync(join(source, file), join(target, file));
  }
}
