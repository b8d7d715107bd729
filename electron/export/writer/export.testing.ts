import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { encodeWav } from '../../../shared/audio/wav.ts';
import { tone } from '../../../shared/audio/tone.testing.ts';
import { scratchFolder, writeFiles } from '../../files/scratch.testing.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { writeMod } from './write-mod.ts';

export const OGG = { container: 'ogg', sampleRate: 44100, padEnd: 0 };
export const text = (path, text = 'planned') => ({ kind: 'text', path, text });
/** A clip's ID is the pitch of its take. */
export const audio = (path, hertz, format = OGG) => ({
  kind: 'audio',
  path,
  clip: String(hertz),
  format,
});
export const refusal = (pattern) => ({ name: 'Refusal', message: expect.stringMatching(pattern) });

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

export function contentsOf(folder) {
  return Object.fromEntries(
    filesIn(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  );
}

/** A project with a take for every clip that is asked for, and a mod folder beside it. */
export function studio(existing = {}) {
  const root = scratchFolder(existing);
  const projectFolder = join(root, 'project');
  const folder = join(root, 'mods', 'Voices');
  const cacheFolder = join(projectFolder, 'cache');
  const clips = new Map();
  const order = (files, options = {}) => {
    for (const { clip } of files) {
      if (!clip || clips.has(clip)) continue;
      const bytes = encodeWav(tone(Number(clip)));
      writeFiles(projectFolder, { [`takes/${clip}.wav`]: bytes });
      const hash = createHash('sha256').update(bytes).digest('hex');
      clips.set(clip, {
        path: join(projectFolder, `takes/${clip}.wav`),
        hash,
        label: `2/${clip}`,
        mastering: null,
      });
    }
    return { files, clips, folder, projectFolder, cacheFolder, zip: false, ...options };
  };
  const write = (files, options = {}, job = jobContext()) => writeMod(order(files, options), job);
  return { root, projectFolder, folder, cacheFolder, order, write };
}
