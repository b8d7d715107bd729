import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import { decide } from '../studio/decisions.ts';

/** Binned takes keep their numbers, so "Take 3" always means the same one. */
export function takeTitle(line: LineDetail, take: TakeView): string {
  return `Take ${line.takes.indexOf(take) + 1}`;
}

export function pick(line: LineDetail, take: TakeView): Promise<unknown> {
  return decide('the pick', 'takes.pick', { line: line.id, take: take.id });
}

export function isApproved(line: LineDetail, take: TakeView): boolean {
  return take.verdict?.kind === 'approved' && take.text === line.text;
}

export function setApproved(line: LineDetail, take: TakeView, approved: boolean): Promise<unknown> {
  return decide(approved ? 'the approval' : 'withdrawing the approval', 'takes.judge', {
    line: line.id,
    take: take.id,
    verdict: approved ? { kind: 'approved' } : null,
  });
}

export function setBinned(line: LineDetail, take: TakeView, binned: boolean): Promise<unknown> {
  const title = takeTitle(line, take);
  return decide(
    `${binned ? 'binning' : 'restoring'} ${title}`,
    'takes.bin',
    { take: take.id, binned },
    binned ? `${title} is in the bin.` : undefined,
  );
}

export function toggleReference(line: LineDetail, take: TakeView): Promise<unknown> {
  const name = line.speaker ?? '';
  const reference = take.id === line.reference ? null : take.id;
  return decide(
    'the change of reference',
    'characters.decide',
    { name, ruling: { reference } },
    reference ? `This take is now the reference for ${name}.` : `${name} has no reference now.`,
  );
}
