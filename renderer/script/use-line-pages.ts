import { useQueries } from '@tanstack/react-query';
import type { LineFilter, LinePage, LineRow } from '../../shared/api/script.ts';
import { queryClient, queryOf } from '../api/queries.ts';

const PAGE_SIZE = 200;

function pageQuery(filter: LineFilter, index: number): ReturnType<typeof queryOf<'lines.list'>> {
  return queryOf('lines.list', { filter, offset: index - (index % PAGE_SIZE), limit: PAGE_SIZE });
}

export function firstPageInput(filter: LineFilter): {
  filter: LineFilter;
  offset: 0;
  limit: number;
} {
  return { filter, offset: 0, limit: PAGE_SIZE };
}

export async function fetchRow(filter: LineFilter, index: number): Promise<LineRow | undefined> {
  return (await queryClient.query(pageQuery(filter, index))).rows[index % PAGE_SIZE];
}

/** Loads only the pages that hold rows `first` to `last`, so that any script scrolls alike. */
export function useRows(
  filter: LineFilter,
  first: number,
  last: number,
): (index: number) => LineRow | undefined {
  const firstPage = Math.floor(first / PAGE_SIZE);
  const pages: { data?: LinePage }[] = useQueries({
    queries: Array.from({ length: Math.floor(last / PAGE_SIZE) - firstPage + 1 }, (_, page) =>
      pageQuery(filter, (firstPage + page) * PAGE_SIZE),
    ),
  });
  return (index) => pages[Math.floor(index / PAGE_SIZE) - firstPage]?.data?.rows[index % PAGE_SIZE];
}
