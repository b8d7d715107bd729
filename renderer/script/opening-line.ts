import type { LineFilter } from '../../shared/api/script.ts';
import { queryClient, queryOf } from '../api/queries.ts';
import { firstPageInput } from './use-line-pages.ts';

/** Up to this many opening lines that name nobody are taken for narration. */
const NARRATION = 10;

/**
 * The row to start on when no line is current. A script may open with dozens of debug and menu
 * messages, as Final Fantasy IX's does, and those are passed over for the first spoken line.
 */
export async function openingLine(
  filter: LineFilter,
): Promise<{ index: number; id: string | null }> {
  const { rows } = await queryClient.query(queryOf('lines.list', firstPageInput(filter)));
  const spoken = rows.findIndex(({ speaker }) => speaker !== null);
  const index = spoken > NARRATION ? spoken : 0;
  return { index, id: rows[index]?.id ?? null };
}
