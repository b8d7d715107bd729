import { create } from 'zustand';
import type { MergeReport, PackOptions, SentPack } from '../../shared/api/packs.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { attempt, show } from '../ui/toasts.ts';

interface PackState {
  busy: boolean;
  sent: SentPack | null;
  /** The pack whose changes are on screen, and those that wait behind it. */
  preview: { file: string; report: MergeReport; rest: string[] } | null;
}

/** Outside React, because opening a pack may switch projects. */
export const usePacks = create<PackState>(() => ({ busy: false, sent: null, preview: null }));

async function whileBusy<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  usePacks.setState({ busy: true });
  const result = await attempt(work());
  usePacks.setState({ busy: false });
  return result;
}

export async function sendPack(options: PackOptions): Promise<void> {
  const sent = await whileBusy(async () => resultOf(await call('packs.send', options)));
  usePacks.setState({ sent: sent ?? null });
}

function merge(file: string, dryRun: boolean): Promise<MergeReport | null | undefined> {
  return whileBusy(async () => resultOf(await call('packs.merge', { file, dryRun })));
}

/** A pack that is refused does not keep the others out. */
async function previewPacks([file, ...rest]: string[]): Promise<void> {
  if (file === undefined) return;
  const report = await merge(file, true);
  if (report) usePacks.setState({ preview: { file, report, rest } });
  else if (report === undefined) await previewPacks(rest);
}

export async function answerPreview(accepted: boolean): Promise<void> {
  const { preview } = usePacks.getState();
  if (!preview) return;
  usePacks.setState({ preview: null });
  if (accepted && (await merge(preview.file, false)))
    show({ tone: 'done', message: 'The pack is merged.' });
  await previewPacks(preview.rest);
}

async function choosePacks(): Promise<string[]> {
  return (
    (await attempt(
      chooseFiles({ title: 'Choose the pack', kind: 'files', startIn: '~/Downloads' }),
    )) ?? []
  );
}

export async function chooseAndMerge(): Promise<void> {
  await previewPacks(await choosePacks());
}

/** Opens the project that the first pack belongs in, making it if this machine has none. */
export async function openPacks(given?: string[]): Promise<void> {
  const [file, ...rest] = given ?? (await choosePacks());
  if (file === undefined) return;
  const home = await whileBusy(async () => {
    const found = await resultOf(await call('packs.findHome', { file }));
    if (found) await call('project.open', { folder: found.folder });
    return found;
  });
  if (home) await previewPacks(home.isNew ? rest : [file, ...rest]);
}
