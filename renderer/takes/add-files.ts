import { request } from '../api/client.ts';
import { refresh } from '../api/queries.ts';
import { useRecorder } from '../capture/recorder.ts';
import { fileDrop, type DropHandlers } from '../ui/file-drop.ts';
import { attempt, show } from '../ui/toasts.ts';

async function addFile(line: string, file: File): Promise<void> {
  const query = new URLSearchParams({ line, name: file.name }).toString();
  const response = await request(`takes?${query}`, { method: 'POST', body: file });
  const { id, duplicate } = (await response.json()) as { id: string; duplicate: boolean };
  await refresh();
  useRecorder.setState({ lastSaved: { line, take: id } });
  const outcome = duplicate ? 'was already' : 'is now';
  show({
    tone: duplicate ? 'info' : 'done',
    message: `${file.name} ${outcome} a take of ${line}.`,
  });
}

/** Each file becomes a take of `line`. A bad one does not keep the others out. */
export async function addFiles(line: string, files: File[]): Promise<void> {
  for (const file of files) await attempt(addFile(line, file));
}

/** Spread these on an element, so that files dropped on it become takes of `line`. */
export function dropTarget(line: string): DropHandlers {
  return fileDrop('Drop audio files on the line.', (files) => void addFiles(line, files));
}
