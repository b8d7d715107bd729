import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Null if the file is missing or damaged, which for a record of past work means "do it again". */
export function readJson(...parts) {
  try {
    return JSON.parse(readFileSync(join(...parts), 'utf8'));
  } catch {
    return null;
  }
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
