import { create } from 'zustand';
import type { FileChoice } from '../../shared/api/files.ts';
import { call } from '../api/client.ts';
import { queryClient, queryOf } from '../api/queries.ts';

export interface PendingChoice extends FileChoice {
  answer: (paths: string[]) => void;
}

/** The question that the in-app chooser is showing. */
export const usePendingChoice = create<{ choice: PendingChoice | null }>(() => ({ choice: null }));

/** Asks through the system's dialog where there is one. Resolves to no paths on cancel. */
export async function chooseFiles(choice: FileChoice): Promise<string[]> {
  const { nativeDialogs } = await queryClient.query(queryOf('studio.state', {}));
  if (nativeDialogs) return call('files.choose', choice);
  return new Promise((resolve) => {
    const answer = (paths: string[]): void => {
      usePendingChoice.setState({ choice: null });
      resolve(paths);
    };
    usePendingChoice.setState({ choice: { ...choice, answer } });
  });
}

export async function chooseFolder(title: string, startIn?: string): Promise<string | undefined> {
  return (await chooseFiles({ title, kind: 'folder', startIn: startIn || undefined }))[0];
}
