import { Check, Trash2 } from 'lucide-react';
import { useMemo, useRef, useState, type JSX } from 'react';
import { useStore } from 'zustand';
import type { Region, ScriptEntry } from '../../shared/api/split-session.ts';
import { fold } from '../../shared/text/fold.ts';
import type { Command } from '../keys/commands.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { discardOrRestore } from './desk-actions.ts';
import type { Desk } from './desk.ts';
import { assign, confirm, linesInOrder, standingOf } from './regions.ts';
import { StandingBadge } from './Standing.tsx';

/** The keys 1 to 3, which choose from a short list when a retake is asked for too. */
const NUMBERED = ['misread', 'mispronounced', 'flat'] as const;
const MOST_FOUND = 30;

const ADVICE = {
  doubtful: 'Is that what you hear? It is left out unless you confirm it or choose another.',
  unmatched: 'Listen, then choose its line. With no line, it is left out.',
  ready: null,
  discarded: null,
};

interface Offer {
  line: ScriptEntry | undefined;
  command?: Command;
  why?: string;
}

function offersFor(desk: Desk, regions: Region[], part: Region): Offer[] {
  const { same, next } = linesInOrder(regions, part.id, desk.review.lines, desk.review.firstLine);
  return [
    ...NUMBERED.map((command, rank) => ({ command, line: desk.lines.get(part.runnersUp[rank]) })),
    { command: 'nextUnrecorded', line: desk.lines.get(next), why: 'Next in order' },
    { command: 'retake', line: desk.lines.get(same), why: 'Same again' },
  ];
}

/** The selected part's line, and the other lines that it could be. */
export function PartPanel({ desk, part }: { desk: Desk; part: Region }): JSX.Element {
  const keys = useKeyMap();
  const regions = useStore(desk.state, (state) => state.regions);
  const [search, setSearch] = useState('');
  const box = useRef<HTMLInputElement>(null);
  const searchable = useMemo(
    () => desk.review.lines.map((line) => ({ line, words: fold(`${line.id} ${line.text}`) })),
    [desk],
  );
  const choose = ({ line }: Offer): void => {
    if (!line) return;
    setSearch('');
    box.current?.blur();
    desk.settle((all, id) => assign(all, id, line.id));
  };
  const likely = offersFor(desk, regions, part);
  const terms = fold(search).split(/\s+/).filter(Boolean);
  const offers: Offer[] =
    terms.length === 0
      ? likely.filter((offer) => offer.line?.id !== part.line)
      : searchable
          .filter(({ words }) => terms.every((term) => words.includes(term)))
          .slice(0, MOST_FOUND);
  useKeys(
    {
      ...Object.fromEntries(likely.map((offer) => [offer.command ?? '', () => choose(offer)])),
      approve: () => desk.settle(confirm),
      bin: () => discardOrRestore(desk),
      search: () => box.current?.focus(),
    },
    {},
    { first: true },
  );
  const line = desk.lines.get(part.line);
  const advice = ADVICE[standingOf(part)];
  return (
    <aside className="side-panel split-part" aria-label="Selected part">
      <div className="row">
        <StandingBadge part={part} />
        <span className="muted small clip grow">
          {[line?.speaker, line?.id].filter(Boolean).join(' · ')}
        </span>
        <Button
          look="quiet"
          icon={Trash2}
          shortcut={keys.bin}
          onClick={() => discardOrRestore(desk)}
        >
          {part.state === 'discarded' ? 'Bring back' : 'Discard'}
        </Button>
        <Button
          icon={Check}
          shortcut={keys.approve}
          disabled={!line || part.state === 'confirmed'}
          onClick={() => desk.settle(confirm)}
        >
          Confirm
        </Button>
      </div>
      {line && (
        <p className="split-words">
          <Spoken line={line} />
        </p>
      )}
      {advice && <p className="muted">{advice}</p>}
      <input
        ref={box}
        type="search"
        aria-label="Find another line"
        placeholder={`Choose ${line ? 'another' : 'a'} line below, or search (${keys.search})`}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter' && terms.length > 0 && offers[0]) choose(offers[0]);
          if (key !== 'Escape') return;
          setSearch('');
          currentTarget.blur();
        }}
      />
      <ul className="plain split-offers" aria-label="Other lines">
        {offers.map(
          (offer) =>
            offer.line && (
              <li key={offer.command ?? offer.line.id}>
                <button
                  type="button"
                  className="row"
                  title={`${offer.line.id}: ${offer.line.text}`}
                  onClick={() => choose(offer)}
                >
                  {offer.command && <kbd>{keys[offer.command]}</kbd>}
                  {offer.command === undefined && offer === offers[0] && <kbd>Enter</kbd>}
                  <span className="clip grow">
                    <Spoken line={offer.line} />
                  </span>
                  <span className="muted small figure clip">{offer.why ?? offer.line.id}</span>
                </button>
              </li>
            ),
        )}
        {offers.length === 0 && <li className="muted">No line has those words.</li>}
      </ul>
    </aside>
  );
}
