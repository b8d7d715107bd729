import type { Candidate } from './best-path.ts';
import type { Run } from './parts.ts';

const MOST = 3;

/** The lines that came closest. Where too few did, the one that was due next and the last read. */
export function withRunnersUp(runs: Run[], candidates: Candidate[][], ids: string[]): Run[] {
  const places = new Map<string | null, number>(ids.map((id, place) => [id, place]));
  let lastRead = -1;
  return runs.map((run) => {
    const rivals = candidates
      .slice(run.first, run.last + 1)
      .flat()
      .filter(({ last }) => last <= run.last)
      .sort((a, b) => b.evidence - a.evidence);
    const isWhole = ({ first, last }: Candidate): boolean =>
      first === run.first && last === run.last;
    const lines = new Set([
      ...rivals.filter(isWhole).map(({ line }) => line),
      ...(run.confident ? [] : [lastRead + 1, lastRead]),
      ...rivals.map(({ line }) => line),
    ]);
    lastRead = places.get(run.line) ?? lastRead;
    const others = [...lines].flatMap((line) => ids[line] ?? []).filter((id) => id !== run.line);
    return { ...run, runnersUp: others.slice(0, MOST) };
  });
}
