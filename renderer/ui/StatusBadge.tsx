import {
  Ban,
  Circle,
  CircleCheck,
  CircleDot,
  CircleMinus,
  PencilLine,
  RotateCcw,
  type LucideIcon,
} from 'lucide-react';
import type { JSX } from 'react';
import type { Status } from '../../shared/script/status.ts';
import './StatusBadge.css';

export const STATUS_NAMES: Record<Status, string> = {
  unrecorded: 'Unrecorded',
  recorded: 'Recorded',
  approved: 'Approved',
  retake: 'Retake',
  changed: 'Text changed',
  skipped: 'Skipped',
  unvoiceable: 'Unvoiceable',
};

const ICONS: Record<Status, LucideIcon> = {
  unrecorded: Circle,
  recorded: CircleDot,
  approved: CircleCheck,
  retake: RotateCcw,
  changed: PencilLine,
  skipped: CircleMinus,
  unvoiceable: Ban,
};

/** `compact` leaves the name to the tooltip and to screen readers. */
export function StatusBadge({
  status,
  compact,
}: {
  status: Status;
  compact?: boolean;
}): JSX.Element {
  const Icon = ICONS[status];
  return (
    <span
      className="status"
      data-status={status}
      title={compact ? STATUS_NAMES[status] : undefined}
    >
      <Icon aria-hidden />
      <span className={compact ? 'unseen' : undefined}>{STATUS_NAMES[status]}</span>
    </span>
  );
}
