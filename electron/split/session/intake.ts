import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SplitStart } from '../../../shared/api/split-session.ts';
import { HEADER_BYTES, wavHeader } from '../../../shared/audio/wav-header.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { fileNameFrom } from '../../../shared/text/file-name.ts';
import { writeDurably } from '../../files/durable.ts';
import { writeSound } from '../../recording/write-sound.ts';
import type { Studio } from '../../studio/studio.ts';
import { wantedLines } from '../wanted-lines.ts';
import { folderOf, removeSplit, soundOf, writePiece, type Label } from './split-folder.ts';

/** By the local clock, as in `Hands-free 2026-03-09 21.05.wav`. */
function liveName(now: Date): string {
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  return `Hands-free ${local.slice(0, 10)} ${local.slice(11, 16).replace(':', '.')}.wav`;
}

/** Makes room for a long recording, which then arrives in pieces from a file or a microphone. */
export async function startSplit({ project, booth }: Studio, request: SplitStart): Promise<void> {
  const { id, page, speaker, source, firstLine } = request;
  const { folder } = project;
  // Refuses now, and not after an evening of reading.
  wantedLines(project.db, speaker);
  if (existsSync(folderOf(folder, id))) throw new Refusal('That recording has already begun.');
  const live = source.kind === 'live';
  const name = live ? liveName(new Date()) : fileNameFrom(source.name, 'recording');
  const label: Label = { name, speaker, source, firstLine, startedAt: Date.now() };
  if (live) booth.hold(id, page);
  await booth.orAbandon(project, id, async () => {
    try {
      const header = live ? wavHeader({ ...source, bytesPerSample: 4 }) : '';
      await writeDurably(soundOf(folder, id, label), header);
      await writePiece(folder, id, 'label.json', label);
    } catch (error) {
      await removeSplit(folder, id);
      throw error;
    }
  });
}

/** Synchronous within, so that sound does not queue behind other files in Node's thread pool. */
export function receiveSound(
  { project, booth }: Studio,
  id: string,
  offset: number,
  bytes: Uint8Array,
): Promise<void> {
  return booth.orAbandon(project, id, () => {
    const folder = folderOf(project.folder, id);
    if (existsSync(join(folder, 'review.json'))) {
      throw new Refusal('This recording has been split in another window, so it cannot grow.');
    }
    const label = JSON.parse(readFileSync(join(folder, 'label.json'), 'utf8')) as Label;
    const header = label.source.kind === 'live' ? HEADER_BYTES : 0;
    writeSound(soundOf(project.folder, id, label), header + offset, bytes);
  });
}
