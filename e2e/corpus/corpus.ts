import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Real scripts and speech. They belong to their authors, so they live outside the project. */
const root = process.env.CUEBOOTH_CORPUS ?? join(import.meta.dirname, '../../../shared/corpus');

/** Tests on the corpus use `describe.skipIf(!hasCorpus)`, so that a run reports them as skipped. */
export const hasCorpus = existsSync(root);

export function corpusPath(...parts: string[]): string {
  return join(root, ...parts);
}
