import type { JSX } from 'react';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

const KINDS = [
  { status: 'retake', action: 'My retakes', says: 'The director has asked for a retake of' },
  { status: 'changed', action: 'Changed lines', says: 'The words have changed since you recorded' },
] as const;

/** In an actor's copy: what has come back, until they are working through it. */
export function MyRetakes(): JSX.Element | null {
  const tally = useCall('script.overview', {}).data?.tally ?? {};
  const inBooth = useView(({ workspace }) => workspace === 'booth');
  if (inBooth) return null;
  return (
    <>
      {KINDS.filter(({ status }) => tally[status]).map(({ status, action, says }) => (
        <Notice
          key={status}
          tone="info"
          actions={
            <Button
              onClick={() =>
                useView.setState({ workspace: 'booth', filter: { statuses: [status] }, line: null })
              }
            >
              {action}
            </Button>
          }
        >
          {says} {count(tally[status] ?? 0, 'line')}.
        </Notice>
      ))}
    </>
  );
}
