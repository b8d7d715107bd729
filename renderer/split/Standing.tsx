import { CircleCheck, CircleDashed, CircleQuestionMark, Trash2 } from 'lucide-react';
import type { JSX } from 'react';
import type { Region } from '../../shared/api/split-session.ts';
import { standingOf } from './regions.ts';

const LOOKS = {
  doubtful: { name: 'Doubtful', Icon: CircleQuestionMark },
  unmatched: { name: 'No line', Icon: CircleDashed },
  ready: { name: 'Matched', Icon: CircleCheck },
  discarded: { name: 'Discarded', Icon: Trash2 },
};

export function StandingIcon({ part }: { part: Region }): JSX.Element {
  const { Icon } = LOOKS[standingOf(part)];
  return <Icon aria-hidden />;
}

export function StandingBadge({ part }: { part: Region }): JSX.Element {
  const standing = standingOf(part);
  return (
    <span className="standing row small" data-standing={standing}>
      <StandingIcon part={part} />
      {part.state === 'confirmed' ? 'Confirmed' : LOOKS[standing].name}
    </span>
  );
}
