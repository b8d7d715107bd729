import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { CheckReport } from '../../shared/api/export.ts';
import { call, type Input } from '../api/client.ts';
import { useCall } from '../api/queries.ts';

/**
 * Checks the project again after every change. That takes seconds on a large one, so it is not
 * among the calls that a decision waits for.
 */
export function useCheck(request: Input<'export.check'>): UseQueryResult<CheckReport> {
  const { dataUpdatedAt } = useCall('script.overview', {});
  return useQuery({
    queryKey: ['check', request, dataUpdatedAt],
    // One at a time, and those that were overtaken while they waited never run.
    queryFn: ({ signal }) =>
      navigator.locks.request('check', { signal }, () => call('export.check', request)),
    enabled: dataUpdatedAt > 0 && request.folder.trim() !== '',
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });
}
