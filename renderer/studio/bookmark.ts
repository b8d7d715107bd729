import { z } from 'zod';
import { useView } from './view.ts';

const bookmark = z.object({
  line: z.string().nullable(),
  speaker: z.string().nullable().optional(),
});

/**
 * Goes back to the line and the character that were open in this project last time, and keeps
 * note of them from now on. Returns the way to stop.
 */
export function keepPlace(projectFolder: string): () => void {
  const key = `place:${projectFolder}`;
  try {
    const { line, speaker } = bookmark.parse(JSON.parse(localStorage.getItem(key) ?? ''));
    useView.setState({ line, filter: { speaker } });
  } catch {
    // There is none, so the project opens at its first line.
  }
  return useView.subscribe(({ line, filter: { speaker } }) =>
    localStorage.setItem(key, JSON.stringify({ line, speaker })),
  );
}
