import type { JSX } from 'react';
import type { LineDetail } from '../../../../shared/api/script.ts';
import { item } from '../../../../shared/games/items.ts';
import type { StardewAddress } from '../../../../shared/games/stardew/address.ts';
import { npcOf } from '../../../../shared/games/stardew/voices/npc-names.ts';
import {
  deliveryOf,
  EXPRESSION,
  GAME_DELIVERY,
  NO_EXPRESSION,
  type Expression,
} from '../../../../shared/games/stardew/voices/voice.ts';
import { useCall } from '../../../api/queries.ts';
import { Button } from '../../../ui/Button.tsx';
import { Field } from '../../../ui/Field.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { useItemDraft } from '../../use-item-draft.ts';
import { setItems } from '../../use-items.ts';
import { AS_THE_VOICE, LIST_NAMES, ListField } from './ListField.tsx';
import { TypingPreview } from './TypingPreview.tsx';
import { isRecorded, openVoice, type Voices } from './use-voices.ts';
import './Voices.css';

/** Vox Box looks for a reading under the whole key before it looks for an expression. */
function HiddenByReading({ line }: { line: LineDetail }): JSX.Element | null {
  const entry = line.id.slice(0, line.id.lastIndexOf('#'));
  const filter = { search: entry };
  const rows = useCall('lines.list', { filter, offset: 0, limit: 500 }).data?.rows ?? [];
  const readings = rows.filter((row) => row.id.startsWith(`${entry}#`) && isRecorded(row));
  const reading = readings.find(({ status }) => status === 'approved') ?? readings[0];
  if (!reading) return null;
  return (
    <Notice tone="warning">
      {reading.id === line.id ? 'This line' : 'Another box of this speech'} has a recording, which{' '}
      {reading.status === 'approved'
        ? 'hides the expression'
        : 'will hide the expression once it is approved'}
      . Vox Box plays no typing sounds in a recorded speech.
    </Notice>
  );
}

interface Props {
  line: LineDetail;
  voices: Voices;
  saved: Expression | undefined;
  onClose: () => void;
}

export function ExpressionForm({ line, voices, saved, onClose }: Props): JSX.Element {
  const [expression, change] = useItemDraft(EXPRESSION, line.id, saved ?? NO_EXPRESSION);
  const npc = npcOf(line.address as StardewAddress) ?? line.speaker ?? '';
  const own = voices.all.has(npc) ? npc : (voices.voicesOf(voices.characterOf(npc))[0] ?? null);
  const { sound } = expression;
  const borrowed = sound === null || sound === 'game' ? null : sound.blipsOf;
  const lenders = [...voices.all].filter(([key, { blips }]) => key !== own && blips.length > 0);
  const sounds: [string, Expression['sound']][] = [
    [AS_THE_VOICE, null],
    ['The game’s typing sound', 'game'],
    ...[...new Set([...lenders.map(([key]) => key), ...(borrowed === null ? [] : [borrowed])])].map(
      (blipsOf): [string, Expression['sound']] => [`The blips of ${blipsOf}`, { blipsOf }],
    ),
  ];
  const lent = voices.recordedBlips(borrowed);
  const remove = (): void => {
    if (saved) void setItems('removing an expression', [item(EXPRESSION, line.id, null)]);
    onClose();
  };
  return (
    <section className="line-expression stack" aria-label="Expression">
      <div className="row">
        <h3 className="grow">Expression</h3>
        <Button look="quiet" onClick={remove}>
          {saved ? 'Remove' : 'Close'}
        </Button>
      </div>
      <HiddenByReading line={line} />
      <TypingPreview
        speaker={line.speaker}
        text={line.text}
        delivery={deliveryOf(voices.all.get(own ?? '') ?? GAME_DELIVERY, expression)}
        blips={sound === 'game' || lent.length > 0 ? lent : voices.recordedBlips(own)}
      >
        {npc !== '' && (
          <Button look="quiet" onClick={() => openVoice(own ?? npc)}>
            Edit the voice
          </Button>
        )}
      </TypingPreview>
      {LIST_NAMES.map((name) => (
        <ListField
          key={name}
          name={name}
          list={expression[name]}
          onChange={(list) => change('changing an expression', { [name]: list })}
          onInherit={() => change('changing an expression', { [name]: null })}
        />
      ))}
      <Field label="Sound">
        {(id) => (
          <select
            id={id}
            value={sounds.findIndex(([, each]) => JSON.stringify(each) === JSON.stringify(sound))}
            onChange={({ target }) =>
              change('changing an expression', {
                sound: sounds[target.selectedIndex]?.[1] ?? null,
              })
            }
          >
            {sounds.map(([label], index) => (
              <option key={label} value={index}>
                {label}
              </option>
            ))}
          </select>
        )}
      </Field>
    </section>
  );
}
