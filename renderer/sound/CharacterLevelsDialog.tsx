import { RotateCcw } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { CharacterSound } from '../../shared/api/sound.ts';
import { levelOffset } from '../../shared/audio/edit.ts';
import { fold } from '../../shared/text/fold.ts';
import { decide } from '../studio/decisions.ts';
import { ListenButton } from '../takes/ListenButton.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { offsetWords } from './level-words.ts';

function CharacterRow({ name, offset, sample }: CharacterSound): JSX.Element {
  // Saved when the slider is let go, so that one drag is one step to undo.
  const [draft, setDraft] = useState<number | null>(null);
  const shown = draft ?? offset;
  const save = async (value: number | null): Promise<void> => {
    if (value === null) return;
    const ruling = { offset: value || null };
    await decide(`the change to ${name}’s level`, 'characters.decide', { name, ruling });
    setDraft((now) => (now === draft ? null : now));
  };
  const letGo = (): void => void save(draft);
  return (
    <li aria-label={name}>
      <span className="clip" title={name}>
        {name}
      </span>
      <input
        type="range"
        aria-label={`Level of ${name}`}
        aria-valuetext={offsetWords(shown)}
        min={levelOffset.minValue ?? undefined}
        max={levelOffset.maxValue ?? undefined}
        value={shown}
        onChange={({ target }) => setDraft(target.valueAsNumber)}
        onPointerUp={letGo}
        onKeyUp={letGo}
        onBlur={letGo}
      />
      <span className={shown === 0 ? 'figure muted' : 'figure'}>{offsetWords(shown)}</span>
      <Button
        look="quiet"
        icon={RotateCcw}
        label="Reset"
        disabled={shown === 0}
        onClick={() => void save(0)}
      />
      <ListenButton take={sample?.take ?? null} line={sample?.line} />
    </li>
  );
}

interface Props {
  characters: CharacterSound[];
  onClose: () => void;
}

export function CharacterLevelsDialog({ characters, onClose }: Props): JSX.Element {
  const [search, setSearch] = useState('');
  const found = characters.filter(({ name }) => fold(name).includes(fold(search.trim())));
  return (
    <Dialog
      wide
      title="Character levels"
      onClose={onClose}
      actions={<Button onClick={onClose}>Done</Button>}
    >
      <p className="muted">
        Keep a soft voice soft and a booming one loud. For one whisper or shout, use the line’s
        editor.
      </p>
      <input
        type="search"
        aria-label="Find a character"
        placeholder="Find a character"
        data-autofocus
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <ul className="plain sound-rows character-levels" aria-label="Characters">
        {found.map((character) => (
          <CharacterRow key={character.name} {...character} />
        ))}
        {found.length === 0 && (
          <li className="muted">
            {characters.length > 0 ? 'Nobody has that name.' : 'The script names nobody yet.'}
          </li>
        )}
      </ul>
    </Dialog>
  );
}
