import { useQuery } from '@tanstack/react-query';
import type { LineFilter, LineRow } from '../../shared/api/script.ts';
import { call } from '../api/client.ts';

/** The most that the core gives at once. */
const PAGE = 5000;

async function allLines(filter: LineFilter): Promise<Map<string, LineRow>> {
  const lines = new Map<string, LineRow>();
  for (let offset = 0; ; offset += PAGE) {
    const { rows } = await call('lines.list', { filter, offset, limit: PAGE });
    for (const row of rows) lines.set(row.id, row);
    if (rows.length < PAGE) return lines;
  }
}

/** Every line that a filter lets through, by ID and in reading order. Undefined while they load. */
export function useLines(filter: LineFilter): ReadonlyMap<string, LineRow> | undefined {
  return useQuery({ queryKey: ['call', 'all lines', filter], queryFn: () => allLines(filter) })
    .data;
}
