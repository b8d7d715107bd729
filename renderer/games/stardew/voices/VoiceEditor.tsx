import { Shuffle, Trash2 } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { LineRow } from '../../../../shared/api/script.ts';
import { item } from '../../../../shared/games/items.ts';
import { PRESETS, writeList } from '../../../../shared/games/stardew/voices/lists.ts';
import { GAME_DELIVERY, VOICE, type Voice } from '../../../../shared/games/stardew/voices/voice.ts';
import { Button } from '../../../ui/Button.tsx';
import { useItemDraft } from '../../use-item-draft.ts';
import { setItems } from '../../use-items.ts';
import { Blips } from './Blips.tsx';
import { LIST_NAMES, ListField } from './ListField.tsx';
import { TypingPreview } from './TypingPreview.tsx';
import type { Voices } from './use-voices.ts';

const UNCHANGED: Voice = { ...GAME_DELIVERY, blips: [] };
const ANY_TEXT = 'Good morning! Fine weather for parsnips, isn’t it?';

interface Props {
  voices: Voices;
  character: string;
  npc: string;
  /** Some of the character's lines of dialogue. */
  lines: LineRow[];
}

export function VoiceEditor({ voices, character, npc, lines }: Props): JSX.Element {
  const saved = voices.all.get(npc);
  const [voice, change] = useItemDraft(VOICE, npc, saved ?? UNCHANGED);
  const [turn, setTurn] = useState(0);
  const [typed, setTyped] = useState('');
  const remove = (): void =>
    void setItems(
      'removing a voice',
      [item(VOICE, npc, null)],
      'Removed the voice. Any takes stay in the project.',
    );
  return (
    <section className="voice-editor stack" aria-label="Voice">
      <div className="row">
        <h2 className="clip">{character}</h2>
        <span className="muted small grow clip">{npc !== character && `${npc} in the game`}</span>
        <Button look="quiet" icon={Trash2} disabled={!saved} onClick={remove}>
          Remove voice
        </Button>
      </div>
      <TypingPreview
        speaker={character}
        text={typed.trim() || (lines[turn % lines.length]?.text ?? ANY_TEXT)}
        delivery={voice}
        blips={voices.recordedBlips(npc)}
      >
        <Button
          icon={Shuffle}
          disabled={lines.length < 2}
          onClick={() => {
            setTyped('');
            setTurn(turn + 1);
          }}
        >
          Another line
        </Button>
        <input
          className="grow"
          aria-label="Your own text"
          placeholder="Or type your own text"
          maxLength={300}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </TypingPreview>
      <section className="stack">
        <div className="row wrap">
          <h3>Delivery</h3>
          <p className="muted small grow">Each sound takes one value from each list, at random.</p>
          <div className="row" role="group" aria-label="Presets">
            {Object.entries(PRESETS).map(([preset, delivery]) => (
              <Button
                key={preset}
                aria-pressed={LIST_NAMES.every(
                  (name) => writeList(voice[name]) === writeList(delivery[name]),
                )}
                onClick={() => change('choosing a preset', delivery)}
              >
                {preset}
              </Button>
            ))}
          </div>
        </div>
        <div className="voice-lists">
          {LIST_NAMES.map((name) => (
            <ListField
              key={name}
              name={name}
              list={voice[name]}
              onChange={(list) => change(`changing a voice’s ${name}`, { [name]: list })}
            />
          ))}
        </div>
      </section>
      <Blips voices={voices} npc={npc} voice={voice} change={change} />
    </section>
  );
}
