import { Inbox, Send } from 'lucide-react';
import { useState, type JSX } from 'react';
import { progressOf } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { DeliveriesCard } from '../deliveries/DeliveriesCard.tsx';
import { SheetsCard } from '../sheets/SheetsCard.tsx';
import { useProject } from '../studio/use-studio.ts';
import { useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { chooseAndMerge, sendPack, usePacks } from './packs.ts';

function PacksCard(): JSX.Element {
  const { opened } = useProject();
  const actors = useCall('cast.overview', {}).data?.actors.filter(
    ({ characters }) => characters.length > 0,
  );
  const busy = usePacks((packs) => packs.busy);
  const [cues, setCues] = useState(false);
  const [everything, setEverything] = useState(false);
  return (
    <section className="card stack">
      <div className="row">
        <h2 className="grow">Actors who use Cuebooth</h2>
        <Button look="primary" icon={Inbox} disabled={busy} onClick={() => void chooseAndMerge()}>
          Merge a pack
        </Button>
      </div>
      <p className="muted">
        A pack is one file with an actor's lines, your notes and your verdicts so far. They need
        neither the game nor the script, and send a pack back with their takes.
      </p>
      {actors?.length === 0 && (
        <p>
          Nobody has a part yet.{' '}
          <button
            type="button"
            className="link"
            onClick={() => useView.setState({ tool: 'characters' })}
          >
            Say who plays whom
          </button>
        </p>
      )}
      {actors?.map(({ name, characters, tally }) => {
        const { total, recorded } = progressOf(tally);
        return (
          <div key={name} className="row">
            <span className="clip grow">
              <strong>{name}</strong> <span className="muted">plays {characters.join(', ')}</span>
            </span>
            <span className="muted small figure">
              {count(total - recorded, 'line')} to record
              {tally.retake ? `, with ${count(tally.retake, 'retake')}` : ''}
            </span>
            <Button
              icon={Send}
              aria-label={`Make a pack for ${name}`}
              disabled={busy}
              onClick={() => void sendPack({ actor: name, cues, everything })}
            >
              Make a pack
            </Button>
          </div>
        );
      })}
      <details>
        <summary>More ways to pack</summary>
        <div className="stack">
          <Checkbox checked={cues} onChange={setCues}>
            Add the other actors' takes as cues (a much larger file)
          </Checkbox>
          <Checkbox checked={everything} onChange={setEverything}>
            Add every take that was sent before, for someone who has lost their copy
          </Checkbox>
          <div className="row">
            <Button disabled={busy} onClick={() => void sendPack({ everything })}>
              {opened
                ? 'Pack my changes for the first director'
                : 'Pack the whole project for another director'}
            </Button>
          </div>
        </div>
      </details>
    </section>
  );
}

export function HandOffs(): JSX.Element {
  return (
    <div className="page cast-page stack">
      <h1 className="unseen">Hand-offs</h1>
      <PacksCard />
      <SheetsCard />
      <DeliveriesCard />
    </div>
  );
}
