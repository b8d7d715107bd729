import { Refusal } from '../../shared/refusal.ts';
import { changesTo, type Change, type Verdict } from '../../shared/script/decision.ts';
import { pickedTake } from '../../shared/script/status.ts';
import { nextStamp } from '../decisions/stamp.ts';
import type { Db } from '../project/database.ts';
import { contendersFor } from '../states/contenders.ts';
import { lineFacts } from '../states/line-facts.ts';
import { readingOf } from './insert-take.ts';

/**
 * Makes `take` the one that stands for `line`. An approval of another take is withdrawn, and a
 * take of older words is accepted for today's.
 */
export function pickChanges(db: Db, line: string, take: string): Change[] {
  const facts = lineFacts(db, line);
  const contenders = contendersFor(db, facts);
  const picked = contenders.find(({ id }) => id === take);
  if (!picked) throw new Refusal(`Take ${take} does not belong to line ${line}.`);
  return [
    ...contenders
      .filter(
        ({ id, verdict, text }) => id !== take && verdict === 'approved' && text === facts.text,
      )
      .flatMap(({ id }) => changesTo('take', id, { verdict: null })),
    ...changesTo('take', take, {
      picked: nextStamp(db),
      binned: null,
      text: picked.text === facts.text ? undefined : facts.text,
    }),
  ];
}

/**
 * A line shows the verdict of its picked take, so a take that is sent back must stand for it. It is
 * picked only where it has to be: a pick would outrank a newer take that is still on its way here.
 */
function standingForRetake(db: Db, line: string, take: string): Change[] {
  const facts = lineFacts(db, line);
  const takes = contendersFor(db, facts)
    .filter(({ binned }) => !binned)
    .map((each) => (each.id === take ? { ...each, verdict: 'retake' as const } : each));
  if (pickedTake(facts.text, takes)?.id === take) return [];
  return pickChanges(db, line, take).filter(({ field }) => field !== 'text');
}

export function verdictChanges(
  db: Db,
  line: string,
  take: string,
  verdict: Verdict | null,
): Change[] {
  const picking = verdict?.kind === 'approved' ? pickChanges : standingForRetake;
  return [...(verdict ? picking(db, line, take) : []), ...changesTo('take', take, { verdict })];
}

/** Moves a take to another line, where it waits for review like a new one. */
export function moveChanges(db: Db, take: string, line: string): Change[] {
  const { text } = readingOf(db, line, '');
  return changesTo('take', take, { line, text, verdict: null, picked: nextStamp(db) });
}
