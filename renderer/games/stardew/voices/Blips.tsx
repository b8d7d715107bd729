import { useQuery } from '@tanstack/react-query';
import { Mic, Plus, Scissors, X } from 'lucide-react';
import type { JSX } from 'react';
import { durationOf } from '../../../../shared/audio/pcm.ts';
import { withoutSilence } from '../../../../shared/games/stardew/voices/blip-sound.ts';
import { blipId, syllableOf } from '../../../../shared/games/stardew/voices/blips.ts';
import { NATURAL, writeList } from '../../../../shared/games/stardew/voices/lists.ts';
import { GAME_DELIVERY, type Voice } from '../../../../shared/games/stardew/voices/voice.ts';
import { useCall } from '../../../api/queries.ts';
import { decide } from '../../../studio/decisions.ts';
import { recordLine } from '../../../studio/view.ts';
import { ListenButton } from '../../../takes/ListenButton.tsx';
import { Button } from '../../../ui/Button.tsx';
import { StatusBadge } from '../../../ui/StatusBadge.tsx';
import type { Change } from '../../use-item-draft.ts';
import { fetchBlip } from './play-typing.ts';
import { isRecorded, type RecordedBlip, type Voices } from './use-voices.ts';

interface Props {
  voices: Voices;
  npc: string;
  voice: Voice;
  change: Change<Voice>;
}

/** How long a blip lasts, and a way to cut the silence that would make it late. */
function Length({ blip }: { blip: RecordedBlip }): JSX.Element | null {
  const takes = useCall('lines.get', { id: blip.id }).data?.takes;
  const edit = takes?.find(({ id }) => id === blip.take)?.edit;
  const { data: sound } = useQuery({
    queryKey: ['blip', blip.take, edit],
    queryFn: () => fetchBlip(blip),
    enabled: edit !== undefined,
  });
  if (!edit || !sound) return null;
  const tight = withoutSilence(edit, sound);
  return (
    <>
      <span className="muted small figure">{Math.round(durationOf(sound) * 1000)} ms</span>
      {tight && (
        <Button
          icon={Scissors}
          title="Silence before a blip makes the voice lag behind the text"
          onClick={() =>
            void decide('cutting a blip’s silence', 'takes.edit', { take: blip.take, edit: tight })
          }
        >
          Cut silence
        </Button>
      )}
    </>
  );
}

function Blip({ voices, npc, voice, change, number }: Props & { number: number }): JSX.Element {
  const line = voices.blipLine(npc, number);
  const remove = (): void =>
    change('removing a blip', { blips: voice.blips.filter((other) => other !== number) });
  return (
    <li className="row">
      <ListenButton take={line?.take ?? null} line={line?.id} />
      <span className="grow clip">
        Blip {number} <span className="muted">such as “{syllableOf(number)}”</span>
      </span>
      {isRecorded(line) && <Length blip={line} />}
      {line && <StatusBadge status={line.status} />}
      <Button icon={Mic} disabled={!line} onClick={() => recordLine(blipId(npc, number))}>
        Record
      </Button>
      <Button look="quiet" icon={X} label={`Remove blip ${number}`} onClick={remove} />
    </li>
  );
}

export function Blips(props: Props): JSX.Element {
  const { voice, change } = props;
  const { blips } = voice;
  const add = (): void => {
    // At the game's pace, spoken syllables pile up into a buzz.
    const hurried = blips.length === 0 && writeList(voice.delay) === writeList(GAME_DELIVERY.delay);
    change('adding a blip', {
      blips: [...blips, Math.max(0, ...blips) + 1],
      ...(hurried && { delay: NATURAL.delay }),
    });
  };
  return (
    <section className="stack voice-blips">
      <div className="row">
        <h3>Blips</h3>
        <p className="muted small grow">
          {blips.length === 0
            ? 'Record short syllables to replace the game’s typing sound, or keep that sound.'
            : 'The game plays these at random. Until one is approved, it keeps its own sound.'}
        </p>
        <Button icon={Plus} onClick={add}>
          Add a blip
        </Button>
      </div>
      {blips.length > 0 && (
        <ul className="plain stack" aria-label="Blips">
          {blips.map((number) => (
            <Blip key={number} {...props} number={number} />
          ))}
        </ul>
      )}
    </section>
  );
}
