import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import type { QueuePart } from '../../shared/api/review.ts';
import type { LineFilter } from '../../shared/api/script.ts';
import { call } from '../api/client.ts';

const FIRST_PART: QueuePart = { limit: 500 };
const LATER_PARTS = 4000;

interface QueueIds {
  /** Undefined until the first part is here. Later parts only add to its end. */
  ids: string[] | undefined;
  whole: boolean;
  error: Error | null;
}

/** The queue as it stands at the start of a round. It does not follow later changes. */
export function useQueueIds(filter: LineFilter, round: number): QueueIds {
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['queue', filter, round],
    queryFn: ({ pageParam }) => call('review.queue', { filter, ...pageParam }),
    initialPageParam: FIRST_PART,
    getNextPageParam: (last, _, { limit }) =>
      last.length === limit ? { after: last.at(-1), limit: LATER_PARTS } : undefined,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  useEffect(() => {
    if (hasNextPage) void fetchNextPage();
  }, [data, hasNextPage, fetchNextPage]);
  const ids = useMemo(() => data?.pages.flat(), [data]);
  return { ids, whole: !hasNextPage, error };
}
