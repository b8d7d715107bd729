import { encodeWav } from '../../../audio/wav.ts';
import { memoryDisk } from '../../disk.testing.ts';
import { english } from '../languages.ts';
import { readMod } from './read-mod.ts';

export const SILENCE = encodeWav({ sampleRate: 44_100, samples: new Float32Array(100) });

/** Adopts `/old`. Each file is named by its path there, and each object is written as JSON. */
export function adopt(lines, files, { language = english, items = [], folder = '/old' } = {}) {
  const written = Object.entries(files).map(([path, content]) => [
    path.startsWith('/') ? path : `/old/${path}`,
    content.constructor === Object ? JSON.stringify(content) : content,
  ]);
  const disk = memoryDisk(Object.fromEntries(written));
  const found = readMod({ disk, folder, language, items, lines, progress() {} });
  return { ...found, disk };
}

/** Adopts a planned pack, and gives the clip that each line gets. */
export function adoptPlan(lines, plan, options?) {
  const files = plan.files.map(({ path, text, clip }) => [path, text ?? clip ?? SILENCE]);
  const { voices, disk, ...found } = adopt(lines, Object.fromEntries(files), options);
  const clips = [...voices].map(([id, all]) => [
    id,
    all.map((file) => new TextDecoder().decode(disk.read(file))).join(' and '),
  ]);
  return { ...found, clips: Object.fromEntries(clips) };
}
