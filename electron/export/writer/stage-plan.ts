import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { encodeWav } from '../../../shared/audio/wav.ts';
import type { PlannedFile } from '../../../shared/games/mod-plan.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { carryFile } from './carry.ts';
import type { ClipOrder } from './encode-batch.ts';
import { encodeClips } from './encode-clips.ts';
import { sha256, type Fingerprints } from './fingerprints.ts';
import type { ModOrder } from './mod-order.ts';
import type { ModRecord } from './mod-record.ts';
import type { ModSite } from './mod-site.ts';
import { recipeOf } from './render-clip.ts';
import { checkTake } from './take-file.ts';

interface Stage {
  order: ModOrder;
  site: ModSite;
  clipCache: string;
  fingerprints: Fingerprints;
}

function contentOf(file: Exclude<PlannedFile, { kind: 'audio' }>): string | Uint8Array {
  if (file.kind === 'text') return file.text;
  const { seconds, sampleRate } = file;
  return encodeWav({ sampleRate, samples: new Float32Array(Math.round(seconds * sampleRate)) });
}

/** Puts every planned file in the next mod. `ours` is what the last export left in the folder. */
export async function stagePlan(
  { order, site, clipCache, fingerprints }: Stage,
  ours: ModRecord,
  job: JobContext,
): Promise<{ record: ModRecord; unchanged: Set<string> }> {
  const record: ModRecord = new Map();
  const unchanged = new Set<string>();
  const clips = new Map<string, ClipOrder>();
  const awaited = new Map<string, string>();

  const reuse = (path: string, recipe: string): boolean => {
    const old = ours.get(path);
    const from = join(site.folder, path);
    if (old?.recipe !== recipe || !fingerprints.matches(from, old.hash)) return false;
    carryFile(from, join(site.next, path));
    record.set(path, old);
    unchanged.add(path);
    return true;
  };

  for (const folder of [site.next, site.scratch]) mkdirSync(folder);
  for (const [index, file] of order.files.entries()) {
    if (index % 200 === 0) job.progress(index, order.files.length, 'Checking takes');
    const target = join(site.next, file.path);
    if (file.kind === 'audio') {
      const source = order.clips.get(file.clip);
      if (!source) throw new Error(`${file.path} needs clip ${file.clip}, which has no source.`);
      checkTake(source, fingerprints);
      const recipe = recipeOf(source, file.format);
      if (reuse(file.path, recipe)) continue;
      const clip = clips.get(recipe) ?? { recipe, source, format: file.format, targets: [] };
      clip.targets.push(target);
      clips.set(recipe, clip);
      awaited.set(file.path, recipe);
    } else {
      const content = contentOf(file);
      const hash = sha256(content);
      if (reuse(file.path, hash)) continue;
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content, { flag: 'wx' });
      record.set(file.path, { hash, recipe: hash });
    }
  }

  const scratch = join(site.scratch, 'batch-');
  const cores = availableParallelism();
  const outcomes = await encodeClips(
    { clips: [...clips.values()], clipCache, scratch, cores },
    job,
  );
  for (const [path, recipe] of awaited) {
    const outcome = outcomes.get(recipe);
    if (!outcome) throw new Error(`${path} was not encoded.`);
    const { hash, shortfall } = outcome;
    record.set(path, shortfall > 0 ? { hash, recipe, shortfall } : { hash, recipe });
    fingerprints.remember(join(site.next, path), hash);
  }
  return { record, unchanged };
}
