import { Mic, Users } from 'lucide-react';
import { useState, type JSX } from 'react';
import { useCall } from '../api/queries.ts';
import { decide } from '../studio/decisions.ts';
import { silence } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { CharacterLevelsDialog } from './CharacterLevelsDialog.tsx';
import { CleanupDialog } from './CleanupDialog.tsx';
import { targetChoices } from './level-words.ts';
import './Sound.css';

function InUse({ count }: { count: number }): JSX.Element | null {
  return count > 0 ? <span className="chip">{count} set</span> : null;
}

export function SoundCard(): JSX.Element | null {
  const settings = useCall('sound.settings', {}).data;
  const [open, setOpen] = useState<'characters' | 'actors' | null>(null);
  if (!settings) return null;
  const { loudness, characters, actors } = settings;
  const close = (): void => {
    silence();
    setOpen(null);
  };
  return (
    <section className="card stack">
      <h2>Sound</h2>
      <Field
        label="Loudness of the voices"
        hint="Every line is brought to this level. Go louder if the game’s music covers the voices."
      >
        {(id) => (
          <select
            id={id}
            value={loudness}
            onChange={({ target }) =>
              void decide('the change of loudness', 'project.decide', {
                loudness: Number(target.value),
              })
            }
          >
            {targetChoices(loudness).map((choice) => (
              <option key={choice.loudness} value={choice.loudness}>
                {choice.words}
              </option>
            ))}
          </select>
        )}
      </Field>
      <div className="row wrap">
        <Button icon={Users} onClick={() => setOpen('characters')}>
          Character levels…
          <InUse count={characters.filter(({ offset }) => offset !== 0).length} />
        </Button>
        <Button icon={Mic} onClick={() => setOpen('actors')}>
          Clean up noise…
          <InUse count={actors.filter((actor) => actor.highPass || actor.noiseReduction).length} />
        </Button>
      </div>
      {open === 'characters' && <CharacterLevelsDialog characters={characters} onClose={close} />}
      {open === 'actors' && <CleanupDialog actors={actors} onClose={close} />}
    </section>
  );
}
