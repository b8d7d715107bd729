import { createContext, use } from 'react';
import {
  DEFAULT_PREFERENCES,
  type Preferences,
  type ProjectInfo,
  type StudioState,
} from '../../shared/api/studio.ts';
import { call } from '../api/client.ts';
import { currentState, queryClient, queryOf } from '../api/queries.ts';
import { attempt } from '../ui/toasts.ts';

export const StudioContext = createContext<StudioState | null>(null);

export function useStudio(): StudioState {
  const state = use(StudioContext);
  if (!state) throw new Error('The studio has not loaded');
  return state;
}

/** For components that are only rendered inside a project. */
export function useProject(): ProjectInfo {
  const { project } = useStudio();
  if (!project) throw new Error('No project is open');
  return project;
}

/** For code outside React. */
export function currentPreferences(): Preferences {
  return currentState()?.preferences ?? DEFAULT_PREFERENCES;
}

export function currentProjectFolder(): string | undefined {
  return currentState()?.project?.folder;
}

/** Shows the change at once, so that a checkbox does not lag behind its click. */
export function prefer(changes: Partial<Preferences>): Promise<unknown> {
  const { queryKey } = queryOf('studio.state', {});
  // An answer that is on its way has the old value. The change itself brings a new one.
  void queryClient.cancelQueries({ queryKey }, { revert: false, silent: true });
  queryClient.setQueryData<StudioState>(
    queryKey,
    (state) => state && { ...state, preferences: { ...state.preferences, ...changes } },
  );
  return attempt(call('studio.prefer', changes));
}
