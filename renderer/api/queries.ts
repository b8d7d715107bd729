import {
  keepPreviousData,
  notifyManager,
  QueryClient,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { StudioState } from '../../shared/api/studio.ts';
import { call, type CallName, type Input, type Output } from './client.ts';

// The default is a timer, during which a checkbox that was just clicked jumps back.
notifyManager.setScheduler(queueMicrotask);

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // The core says when data changes, except when the command line changes it behind its back.
      staleTime: Infinity,
      refetchOnWindowFocus: 'always',
      gcTime: 30_000,
      retry: false,
      // The core is on this machine, so being offline means nothing.
      networkMode: 'always',
    },
  },
});

export function queryOf<Name extends CallName>(
  name: Name,
  input: Input<Name>,
): { queryKey: unknown[]; queryFn: () => Promise<Output<Name>> } {
  return { queryKey: ['call', name, input], queryFn: () => call(name, input) };
}

/** The last answer stays on screen while the next one loads. A null input asks nothing. */
export function useCall<Name extends CallName>(
  name: Name,
  input: Input<Name> | null,
): UseQueryResult<Output<Name> | null> {
  return useQuery<Output<Name> | null>({
    queryKey: ['call', name, input],
    queryFn: () => (input === null ? null : call(name, input)),
    placeholderData: keepPreviousData,
  });
}

/** Counts the refreshes, so that one can tell that a later one has done its work. */
let latestRefresh = 0;

/** An old answer that is merely marked stale would be shown, and could be acted on, for a moment. */
function dropUnseenAnswers(): void {
  queryClient.removeQueries({ queryKey: ['call'], type: 'inactive', fetchStatus: 'idle' });
}

/** Resolves once everything on screen is up to date. */
export function refresh(): Promise<void> {
  latestRefresh++;
  dropUnseenAnswers();
  return queryClient.invalidateQueries({ queryKey: ['call'] });
}

export function currentState(): StudioState | undefined {
  return queryClient.getQueryData<StudioState>(queryOf('studio.state', {}).queryKey);
}

/** The change may be that the project has closed, so its screens ask nothing until that is known. */
export async function followChange(): Promise<void> {
  const turn = ++latestRefresh;
  const wasOpen = Boolean(currentState()?.project);
  dropUnseenAnswers();
  await queryClient.invalidateQueries({ queryKey: queryOf('studio.state', {}).queryKey });
  if (turn !== latestRefresh || (wasOpen && !currentState()?.project)) return;
  dropUnseenAnswers();
  await queryClient.invalidateQueries({
    queryKey: ['call'],
    predicate: ({ queryKey }) => queryKey[1] !== 'studio.state',
  });
}
