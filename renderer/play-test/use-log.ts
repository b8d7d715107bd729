import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { FollowedLog, PlayTestReport } from '../../shared/api/play-test.ts';
import type { FileChoice } from '../../shared/api/files.ts';
import { call } from '../api/client.ts';
import { queryClient, queryOf, refresh, useCall } from '../api/queries.ts';
import { chooseFiles } from '../ui/choose-files.ts';

const POLL_MS = 1000;

/** Undefined while loading, and null until a log is chosen. */
export function useFollowedLog(): FollowedLog | null | undefined {
  // The game has the focus while someone plays, and may cover this window.
  const polling = { refetchInterval: POLL_MS, refetchIntervalInBackground: true };
  return useQuery({ ...queryOf('log.followed', {}), ...polling }).data;
}

/** Reads the log again when it has changed, and never twice at once however fast it grows. */
export function useReport({ version }: FollowedLog): UseQueryResult<PlayTestReport | null> {
  useEffect(() => {
    const { queryKey } = queryOf('log.report', {});
    let isLatest = true;
    const reread = (): Promise<void> =>
      queryClient.refetchQueries({ queryKey }, { cancelRefetch: false });
    // A reading that is under way may have begun before the change.
    const wasReading = queryClient.isFetching({ queryKey }) > 0;
    void reread().then(() => (wasReading && isLatest ? reread() : undefined));
    return () => {
      isLatest = false;
    };
  }, [version]);
  return useCall('log.report', {});
}

export async function chooseLog(choice: FileChoice): Promise<void> {
  const [path] = await chooseFiles(choice);
  if (path === undefined) return;
  await call('log.follow', { path });
  await refresh();
}
