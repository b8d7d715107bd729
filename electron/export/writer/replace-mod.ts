import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileRefusal } from '../../files/file-refusal.ts';
import { inWorker } from '../../jobs/in-worker.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { pruneClips } from './clip-cache.ts';
import { updateFileList } from './file-list.ts';
import { Fingerprints } from './fingerprints.ts';
import { copyPaths, staleCopies, withoutCopies } from './game-copies.ts';
import type { ModOrder, WrittenMod } from './mod-order.ts';
import { checkPlannedPaths, RECORD_NAME } from './mod-paths.ts';
import { recordText, type ModRecord } from './mod-record.ts';
import type { ModSite } from './mod-site.ts';
import { packagingOf } from './packaging.ts';
import { refuseForeignZip, releaseZipOf, writeZipPart, type ReleaseZip } from './release-zip.ts';
import { renamePatiently } from '../../files/rename.ts';
import { stageKept } from './stage-kept.ts';
import { stagePlan } from './stage-plan.ts';
import { surveyFolder } from './survey.ts';
import { discardUnfinished, recover, swap } from './swap.ts';

interface Replacement {
  order: ModOrder;
  site: ModSite;
}

function publishZip({ part, path }: ReleaseZip): void {
  try {
    renamePatiently(part, path);
  } catch (error) {
    throw fileRefusal(error, `write ${path}, though the mod folder is complete`);
  }
}

function shortfallsOf({ files }: ModOrder, record: ModRecord): Map<string, number> {
  const shortfalls = new Map<string, number>();
  for (const file of files) {
    const shortfall = record.get(file.path)?.shortfall;
    if (file.kind === 'audio' && shortfall) shortfalls.set(file.clip, shortfall);
  }
  return shortfalls;
}

async function buildAndSwap(
  { order, site }: Replacement,
  zip: ReleaseZip | null,
  job: JobContext,
): Promise<WrittenMod> {
  const paths = order.files.map(({ path }) => path);
  checkPlannedPaths(paths);
  const warnings = recover(site);
  const packaging = packagingOf(order.game);
  const movable = copyPaths(order.files, packaging);
  const { ours } = surveyFolder(site.folder, paths, movable);
  if (zip) await refuseForeignZip(zip);

  const clipCache = join(order.cacheFolder, 'export', 'clips');
  const fingerprints = new Fingerprints(join(order.cacheFolder, 'export', 'fingerprints.json'));
  const stage = { order, site, clipCache, fingerprints };
  const { record, unchanged } = await stagePlan(stage, ours, job);
  if (zip) {
    await writeZipPart(zip, site.next, order.files, job);
    await refuseForeignZip(zip);
  }

  // This is the last place to cancel. Encoding can take minutes, so the folder is surveyed anew.
  job.progress(0, 1, 'Putting the mod in place');
  const survey = surveyFolder(site.folder, paths, movable);
  const stale = staleCopies({ folder: site.folder, survey, files: order.files, record }, packaging);
  const written = paths.length - unchanged.size;
  const removed = [...survey.ours.keys()].filter((path) => !record.has(path)).length;
  const isUpToDate = [survey.record, survey.ours].every((files) => files?.size === paths.length);
  if (written > 0 || !isUpToDate || stale.length > 0 || survey.misspelt.size > 0) {
    const replace = (): string[] => {
      const left = stale.length > 0 ? surveyFolder(site.folder, paths, movable) : survey;
      const kept = stageKept(site, left, paths, unchanged);
      writeFileSync(join(site.next, RECORD_NAME), recordText(record), { flush: true });
      return [...kept, ...swap(site)];
    };
    warnings.push(...withoutCopies(site.folder, stale, replace));
  }
  if (packaging) await updateFileList(site.folder, packaging.fileList);
  if (zip) publishZip(zip);

  fingerprints.save();
  pruneClips(clipCache, new Set([...record.values()].map(({ recipe }) => recipe)));
  const counts = { written, unchanged: unchanged.size, removed };
  return { ...counts, zip: zip?.path ?? null, warnings, shortfalls: shortfallsOf(order, record) };
}

/**
 * The whole export. It blocks its thread, and the caller holds the lock.
 * @workerTask
 */
export async function replaceMod(input: Replacement, job: JobContext): Promise<WrittenMod> {
  const zip = releaseZipOf(input.order.folder);
  try {
    return await buildAndSwap(input, input.order.zip ? zip : null, job);
  } finally {
    try {
      discardUnfinished(input.site);
      rmSync(zip.part, { force: true });
    } catch {
      // The next export clears up, and the outcome of this one matters more.
    }
  }
}

export function replaceModInWorker(input: Replacement, job: JobContext): Promise<WrittenMod> {
  return inWorker(import.meta.url, replaceMod, input, job);
}
