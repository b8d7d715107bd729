import { Inbox, Send } from 'lucide-react';
import type { JSX } from 'react';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { Button } from '../ui/Button.tsx';
import { describeProgress, ProgressBar } from '../ui/ProgressBar.tsx';
import { chooseAndMerge, sendPack, usePacks } from './packs.ts';

/** The whole of the team's business, as an actor sees it. */
export function ActorHandOff(): JSX.Element {
  const unsent = useCall('packs.unsent', {}).data ?? 0;
  const tally = useCall('script.overview', {}).data?.tally ?? {};
  const busy = usePacks((packs) => packs.busy);
  return (
    <main className="page stack">
      <h1>Send and receive</h1>
      <ProgressBar tally={tally} />
      <p className="muted">{describeProgress(tally)}</p>
      <section className="card stack">
        <h2>Send your takes to the director</h2>
        <p>
          {unsent > 0
            ? `You have ${count(unsent, 'take')} to send.`
            : 'You have no new takes to send. Record some, then come back here.'}
        </p>
        <div className="row">
          <Button
            look={unsent > 0 ? 'primary' : undefined}
            icon={Send}
            disabled={busy}
            onClick={() => void sendPack({})}
          >
            Pack what is new
          </Button>
          <Button look="quiet" disabled={busy} onClick={() => void sendPack({ everything: true })}>
            Pack everything again, if a file got lost
          </Button>
        </div>
      </section>
      <section className="card stack">
        <h2>Receive from the director</h2>
        <p>A new pack brings approvals, retake notes and new lines. Your takes stay as they are.</p>
        <div className="row">
          <Button icon={Inbox} disabled={busy} onClick={() => void chooseAndMerge()}>
            Merge a pack
          </Button>
        </div>
      </section>
    </main>
  );
}
