import { stat } from 'node:fs/promises';
import { Refusal } from '../../shared/refusal.ts';

/** In bytes. Refuses a folder, and a pipe or device, which could be read for ever. */
export async function sizeOfFile(path: string): Promise<number> {
  const stats = await stat(path);
  if (stats.isFile()) return stats.size;
  const what = stats.isDirectory() ? 'a folder, not a file' : 'not a file';
  throw new Refusal(`${path} is ${what}. Choose the file itself.`);
}
