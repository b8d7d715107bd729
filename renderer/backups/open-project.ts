import { create } from 'zustand';
import { messageOf } from '../../shared/refusal.ts';
import { call } from '../api/client.ts';
import { dismiss, show, type Toast } from '../ui/toasts.ts';

/** The project whose backups are on screen, and what went wrong with it. */
export const useBackups = create<{ shown: { folder: string; problem: string | null } | null }>(
  () => ({
    shown: null,
  }),
);

export function showBackups(folder: string, problem: string | null = null): void {
  useBackups.setState({ shown: { folder, problem } });
}

/** Why the last project did not open. It would otherwise stay above the next one that does. */
let refusal: Toast | undefined;

/** Opens a project, or offers its backups if its database is damaged or missing. */
export async function openOrRescue(folder: string): Promise<void> {
  if (refusal) dismiss(refusal);
  try {
    await call('project.open', { folder });
  } catch (error) {
    const restorable = await call('backups.needed', { folder }).catch(() => false);
    if (restorable) {
      showBackups(
        folder,
        `The database of ${folder} is damaged or missing. Its audio is not affected.`,
      );
    } else {
      refusal = { tone: 'error', message: messageOf(error) };
      show(refusal);
    }
  }
}
