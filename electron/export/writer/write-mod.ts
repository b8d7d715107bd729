import { fileRefusal } from '../../files/file-refusal.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { withExportLock } from './export-lock.ts';
import type { ModOrder, WrittenMod } from './mod-order.ts';
import { siteOf } from './mod-site.ts';
import { replaceModInWorker } from './replace-mod.ts';

/** Carries out a game's plan: builds the mod beside its folder, then swaps it in. */
export async function writeMod(order: ModOrder, job: JobContext): Promise<WrittenMod> {
  try {
    job.signal.throwIfAborted();
    const site = siteOf(order);
    return await withExportLock(site.workshop, job, () => replaceModInWorker({ order, site }, job));
  } catch (error) {
    throw fileRefusal(error, `export to ${order.folder}`);
  }
}
