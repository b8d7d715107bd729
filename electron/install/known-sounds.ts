import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Project } from '../project/project.ts';

/*
 * Which stored audio each adopted file became, so that a preview can tell what is new without
 * decoding anything. If it is lost, the files are decoded again and recognised by their sound.
 */

const FILE_NAME = 'adopted-sounds.txt';

/** The hash of a take's audio, by the fingerprint of the file that it came from. */
export async function knownSounds({ cacheFolder }: Project): Promise<Map<string, string>> {
  const text = await readFile(join(cacheFolder, FILE_NAME), 'utf8').catch(() => '');
  const rows = [...text.matchAll(/(\w{64}) (\w{64})\n/g)];
  return new Map(rows.map(([, fingerprint = '', hash = '']) => [fingerprint, hash]));
}

export async function noteSounds(
  { cacheFolder }: Project,
  sounds: { fingerprint: string; hash: string }[],
): Promise<void> {
  const text = sounds.map(({ fingerprint, hash }) => `${fingerprint} ${hash}\n`).join('');
  await mkdir(cacheFolder, { recursive: true })
    .then(() => appendFile(join(cacheFolder, FILE_NAME), text))
    .catch(() => undefined);
}
