import type { DragEvent } from 'react';
import { request } from '../api/client.ts';
import { refresh } from '../api/queries.ts';
import { useRecorder } from '../capture/recorder.ts';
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

type DragHandlers = Record<
  'onDragOver' | 'onDragLeave' | 'onDrop',
  (event: DragEvent<HTMLElement>) => void
>;

/** Spread these on an element, so that files dropped on it become takes of `line`. */
export function dropTarget(line: string): DragHandlers {
  return {
    onDragOver({ currentTarget, dataTransfer }) {
      currentTarget.toggleAttribute('data-dropping', dataTransfer.types.includes('Files'));
    },
    onDragLeave: ({ currentTarget }) => currentTarget.removeAttribute('data-dropping'),
    onDrop({ currentTarget, dataTransfer }) {
      currentTarget.removeAttribute('data-dropping');
      const items = [...dataTransfer.items];
      if (items.some((item) => item.webkitGetAsEntry()?.isDirectory)) {
        show({ tone: 'warning', message: 'That is a folder. Drop audio files on the line.' });
      } else {
        void addFiles(line, [...dataTransfer.files]);
      }
    },
  };
}
