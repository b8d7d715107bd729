import { Play, Square } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { ActorSound } from '../../shared/api/sound.ts';
import type { Ruling } from '../../shared/script/decision.ts';
import { decide } from '../studio/decisions.ts';
import { listenTo, silence, usePlayback } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { attempt } from '../ui/toasts.ts';

/** The same take without and with clean-up. */
function Comparison({ take }: { take: string }): JSX.Element {
  const [side, setSide] = useState(false);
  const sounding = usePlayback((state) => state.playing?.id === take);
  return (
    <div className="row">
      {[false, true].map((cleanup) => {
        const playing = sounding && side === cleanup;
        const play = (): void => {
          setSide(cleanup);
          void attempt(listenTo(take, { cleanup }));
        };
        return (
          <Button
            key={String(cleanup)}
            icon={playing ? Square : Play}
            aria-pressed={playing}
            onClick={playing ? silence : play}
          >
            {cleanup ? 'After' : 'Before'}
          </Button>
        );
      })}
    </div>
  );
}

function ActorRow({ name, highPass, noiseReduction, sample }: ActorSound): JSX.Element {
  const shown = name || 'Unnamed actor';
  const save = (ruling: Ruling<'actor'>): void =>
    void decide(`the change to ${shown}’s clean-up`, 'actors.decide', { name, ruling });
  return (
    <li aria-label={shown}>
      <span className="clip" title={shown}>
        {shown}
      </span>
      <Checkbox checked={highPass} onChange={(highPass) => save({ highPass })}>
        Remove rumble
      </Checkbox>
      <Checkbox checked={noiseReduction} onChange={(noiseReduction) => save({ noiseReduction })}>
        Reduce hiss and hum
      </Checkbox>
      <Comparison take={sample} />
    </li>
  );
}

interface Props {
  actors: ActorSound[];
  onClose: () => void;
}

export function CleanupDialog({ actors, onClose }: Props): JSX.Element {
  return (
    <Dialog
      wide
      title="Clean up noise"
      onClose={onClose}
      actions={<Button onClick={onClose}>Done</Button>}
    >
      <p className="muted">
        What you tick applies to all of an actor’s takes, and the recordings themselves never
        change. Rumble is the low sound of traffic or a bumped desk. With nothing ticked, After lets
        you try both.
      </p>
      <ul className="plain sound-rows cleanups" aria-label="Actors">
        {actors.map((actor) => (
          <ActorRow key={actor.name} {...actor} />
        ))}
        {actors.length === 0 && (
          <li className="muted">Actors appear here once they have a take.</li>
        )}
      </ul>
    </Dialog>
  );
}
