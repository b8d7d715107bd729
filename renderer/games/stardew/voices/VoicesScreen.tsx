import { useQuery } from '@tanstack/react-query';
import { useState, type JSX } from 'react';
import type { StardewAddress } from '../../../../shared/games/stardew/address.ts';
import { BLIP_BRANCH } from '../../../../shared/games/stardew/voices/blips.ts';
import { npcOf } from '../../../../shared/games/stardew/voices/npc-names.ts';
import { count } from '../../../../shared/text/count.ts';
import { fold } from '../../../../shared/text/fold.ts';
import { call } from '../../../api/client.ts';
import { useCall } from '../../../api/queries.ts';
import { NoScript } from '../../../script/NoScript.tsx';
import { openVoice, useOpenVoice, useVoices, type Voices } from './use-voices.ts';
import { VoiceEditor } from './VoiceEditor.tsx';
import './Voices.css';

const SAMPLE_LINES = 200;

interface Choice {
  character: string;
  /** The key of the voice. Null until the character has one. */
  npc: string | null;
}

function choicesOf(voices: Voices, speakers: (string | null)[]): Choice[] {
  const characters = new Set([...speakers, ...[...voices.all.keys()].map(voices.characterOf)]);
  return [...characters]
    .filter((character) => character !== null)
    .sort((a, b) => a.localeCompare(b))
    .flatMap((character): Choice[] => {
      const npcs = voices.voicesOf(character);
      return npcs.length > 0 ? npcs.map((npc) => ({ character, npc })) : [{ character, npc: null }];
    });
}

function OpenVoice({ voices, character, npc }: Choice & { voices: Voices }): JSX.Element | null {
  const { data } = useQuery({
    queryKey: ['call', 'voice-lines', character],
    async queryFn() {
      const filter = { speaker: character };
      const { rows } = await call('lines.list', { filter, offset: 0, limit: SAMPLE_LINES });
      const lines = rows.filter(({ id }) => !id.startsWith(`${BLIP_BRANCH}/`));
      const first = lines[0] && (await call('lines.get', { id: lines[0].id }));
      return { lines, inGame: first ? npcOf(first.address as StardewAddress) : null };
    },
  });
  if (!data) return null;
  const { lines, inGame } = data;
  // A line may have been handed to someone else, such as a narrator, who is not that NPC.
  const renamed = inGame !== null && voices.characterOf(inGame) === character;
  const key = npc ?? (renamed ? inGame : character);
  return <VoiceEditor key={key} voices={voices} character={character} npc={key} lines={lines} />;
}

export function VoicesScreen(): JSX.Element | null {
  const voices = useVoices();
  const speakers = useCall('script.overview', {}).data?.speakers.map(({ name }) => name);
  const wanted = useOpenVoice(({ name }) => name);
  const [search, setSearch] = useState('');
  if (!voices || !speakers) return null;
  const choices = choicesOf(voices, speakers);
  const open =
    choices.find(({ npc }) => npc !== null && npc === wanted) ??
    choices.find(({ character }) => character === voices.characterOf(wanted ?? '')) ??
    // Names such as "???" sort first, and make a puzzling first sight.
    choices.find(({ character }) => /^\p{L}/u.test(character)) ??
    choices[0];
  if (!open) {
    return (
      <NoScript>
        A voice replaces the sound that the game makes as it types out a character’s words. Import a
        script first, and its characters appear here.
      </NoScript>
    );
  }
  const summaryOf = (npc: string): string => {
    const { length } = voices.all.get(npc)?.blips ?? [];
    return length > 0 ? count(length, 'blip') : 'Game sound';
  };
  return (
    <div className="voices">
      <div className="voice-characters">
        <h1 className="compact">Voices</h1>
        <p className="muted small">What is heard while a line with no recording is typed out.</p>
        <input
          type="search"
          aria-label="Find a character"
          placeholder="Find a character"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <ul className="plain" aria-label="Characters">
          {choices
            .filter(({ character }) => fold(character).includes(fold(search.trim())))
            .map((choice) => (
              <li key={choice.npc ?? choice.character}>
                <button
                  type="button"
                  className="choice row"
                  aria-current={choice === open || undefined}
                  onClick={() => openVoice(choice.npc ?? choice.character)}
                >
                  <span className="grow clip">{choice.character}</span>
                  {choice.npc !== null && <span className="chip">{summaryOf(choice.npc)}</span>}
                </button>
              </li>
            ))}
        </ul>
      </div>
      <OpenVoice voices={voices} {...open} />
    </div>
  );
}
