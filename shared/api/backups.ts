import { count } from '../text/count.ts';

export interface RestoreReport {
  /** ISO 8601. */
  backupMade: string;
  /** What the journal added to the backup. */
  takes: number;
  decisions: number;
}

export function restoreSummary({ backupMade, takes, decisions }: RestoreReport): string {
  return (
    `Restored the backup of ${new Date(backupMade).toLocaleString()}, and the ` +
    `${count(takes, 'take')} and ${count(decisions, 'decision')} made since. ` +
    'If you imported a script after that time, import it again.'
  );
}
