import { useState, type JSX } from 'react';
import type { Cast, Character } from '../../shared/api/cast.ts';
import type { Ruling } from '../../shared/script/decision.ts';
import { count } from '../../shared/text/count.ts';
import { fold } from '../../shared/text/fold.ts';
import { useCall } from '../api/queries.ts';
import { SPEAKER_LIST_ID } from '../script/LinePanel.tsx';
import { MergeDialog } from '../script/MergeDialog.tsx';
import { NoScript } from '../script/NoScript.tsx';
import { splitTarget } from '../split/intake.ts';
import { SplitDialog } from '../split/SplitDialog.tsx';
import { decide } from '../studio/decisions.ts';
import { useView } from '../studio/view.ts';
import { ListenButton } from '../takes/ListenButton.tsx';
import { Button } from '../ui/Button.tsx';
import { SavedField } from '../ui/SavedField.tsx';
import { WorkloadTable } from './WorkloadTable.tsx';

const ACTOR_LIST_ID = 'actors';

function CharacterPanel({ character, cast }: { character: Character; cast: Cast }): JSX.Element {
  const { name } = character;
  const [merging, setMerging] = useState(false);
  const [splitting, setSplitting] = useState(false);
  const describe = (ruling: Ruling<'character'>): Promise<unknown> =>
    decide(`the note on ${name}`, 'characters.decide', { name, ruling });
  return (
    <aside className="side-panel" aria-label="Selected character" {...splitTarget(name)}>
      <h2 className="anywhere">{name}</h2>
      <SavedField
        label="Played by"
        placeholder="Type an actor's name"
        list={ACTOR_LIST_ID}
        value={character.actor ?? ''}
        onSave={(actor) =>
          decide(`casting ${name}`, 'cast.assign', { character: name, actor: actor || null })
        }
      />
      <SavedField
        label="Description"
        placeholder="Age, manner, what they want"
        rows={3}
        value={character.description}
        onSave={(description) => describe({ description: description || null })}
      />
      <SavedField
        label="Pronunciation"
        placeholder="Names and words to get right"
        rows={2}
        value={character.pronunciation}
        onSave={(pronunciation) => describe({ pronunciation: pronunciation || null })}
      />
      {character.reference ? (
        <ListenButton take={character.reference}>Reference take</ListenButton>
      ) : (
        <p className="muted small">
          No reference take yet. Choose one with the bookmark button on a take.
        </p>
      )}
      <div className="row wrap">
        <Button
          onClick={() => useView.setState({ workspace: 'script', filter: { speaker: name } })}
        >
          Show lines
        </Button>
        <Button onClick={() => setMerging(true)}>Merge or rename</Button>
        <Button onClick={() => setSplitting(true)}>Split a long recording</Button>
      </div>
      <p className="muted small">Or drop a long recording on a character.</p>
      {splitting && <SplitDialog character={name} onClose={() => setSplitting(false)} />}
      {merging && <MergeDialog name={name} onClose={() => setMerging(false)} />}
      <datalist id={ACTOR_LIST_ID}>
        {cast.actors.map((actor) => (
          <option key={actor.name} value={actor.name} />
        ))}
      </datalist>
      <datalist id={SPEAKER_LIST_ID}>
        {merging && cast.characters.map((other) => <option key={other.name} value={other.name} />)}
      </datalist>
    </aside>
  );
}

export function Characters(): JSX.Element | null {
  const { data: cast } = useCall('cast.overview', {});
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<string>();
  if (!cast) return null;
  const shown = cast.characters.filter(({ name, actor }) =>
    fold(`${name}\n${actor ?? ''}`).includes(fold(search.trim())),
  );
  const selected = shown.find(({ name }) => name === chosen) ?? shown[0];
  const uncast = cast.characters.filter(
    ({ actor, recordings }) => actor === null && recordings > 0,
  );
  return (
    <>
      <div className="toolbar">
        <h1 className="unseen">Characters</h1>
        <input
          className="grow"
          type="search"
          aria-label="Find a character"
          placeholder="Find a character or an actor"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <span className="muted small">
          {count(cast.characters.length, 'character')}, {uncast.length} not cast
        </span>
      </div>
      {selected ? (
        <div className="cast-split">
          <WorkloadTable
            heads={['Character', 'Played by']}
            wordUnit={cast.wordUnit}
            rows={shown}
            selected={selected}
            onSelect={setChosen}
            castingOf={({ actor }) => actor ?? <span className="muted">Not cast</span>}
            dropTarget={splitTarget}
          />
          <CharacterPanel key={selected.name} character={selected} cast={cast} />
        </div>
      ) : search ? (
        <p className="empty muted">Nobody has that name.</p>
      ) : (
        <NoScript>Import the game’s script, and its speakers will appear here.</NoScript>
      )}
    </>
  );
}
