import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { encodeWav } from '../../../shared/audio/wav.ts';
import type { PlannedFile } from '../../../shared/games/mod-plan.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { carryFile } from './carry.ts';
import { attachmentRecipe, attachmentSource, encodeAttachment } from './encode-attachment.ts';
import type { ClipOrder } from './encode-batch.ts';
import { encodeClips } from './encode-clips.ts';
import { sha256, type Fingerprints } from './fingerprints.ts';
import type { ModOrder } from './mod-order.ts';
import type { ModRecord } from './mod-record.ts';
import type { ModSite } from './mod-site.ts';
import { wrap } from './packaging.ts';
import { putFile } from './put-file.ts';
import { recipeOf } from './render-clip.ts';
import { checkTake } from './take-file.ts';

interface Stage {
  order: ModOrder;
  site: ModSite;
  clipCache: string;
  fingerprints: Fingerprints;
}

function contentOf(file: Extract<PlannedFile, { kind: 'text' | 'silence' }>): string | Uint8Array {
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
      if (file.wrapped) (clip.wrapped ??= new Set()).add(target);
      clips.set(recipe, clip);
      awaited.set(file.path, recipe);
    } else if (file.kind === 'attachment') {
      const source = attachmentSource(file, order.projectFolder, fingerprints);
      const recipe = attachmentRecipe(file);
      if (reuse(file.path, recipe)) continue;
      job.progress(index, order.files.length, `Encoding the sound of ${file.label}`);
      const ogg = await encodeAttachment({ file, source, clipCache }, job.signal);
      const hash = putFile(target, file.wrapped ? wrap(order.game, ogg) : ogg);
      record.set(file.path, { hash, recipe });
    } else {
      const content = contentOf(file);
      const hash = sha256(content);
      if (reuse(file.path, hash)) continue;
      putFile(target, content);
      record.set(file.path, { hash, recipe: hash });
    }
  }

  const scratch = join(site.scratch, 'batch-');
  const cores = availableParallelism();
  const outcomes = await encodeClips(
    { clips: [...clips.values()], clipCache, scratch, cores, game: order.game },
    job,
  );
  for (const [path, recipe] of awaited) {
    const { hashes, shortfall = 0 } = outcomes.get(recipe) ?? {};
    const hash = hashes?.get(join(site.next, path));
    if (hash === undefined) throw new Error(`${path} was not encoded.`);
    record.set(path, shortfall > 0 ? { hash, recipe, shortfall } : { hash, recipe });
    fingerprints.remember(join(site.next, path), hash);
  }
  return { record, unchanged };
}
