import { Globe } from 'lucide-react';
import type { JSX } from 'react';
import { call } from '../../../api/client.ts';
import { Button } from '../../../ui/Button.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { useTask } from '../../../ui/use-task.ts';

/** `saved` settles once what was typed before the click is in the project. */
export function OnlineCheck({ saved }: { saved: () => Promise<unknown> }): JSX.Element {
  const { run, busy, failure, result } = useTask(() => saved().then(() => call('smapi.check', {})));
  return (
    <>
      <div className="row">
        <Button icon={Globe} disabled={busy} onClick={() => run()}>
          {busy ? 'Asking…' : 'Check online'}
        </Button>
        <p className="muted small">Sends these mods’ IDs, versions and your keys to smapi.io.</p>
      </div>
      {failure && <Notice tone="error">{failure}</Notice>}
      {result?.map(({ tone, message }) => (
        <Notice key={message} tone={tone}>
          {message}
        </Notice>
      ))}
    </>
  );
}
