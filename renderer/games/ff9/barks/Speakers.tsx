import { X } from 'lucide-react';
import type { JSX } from 'react';
import type { BarkRule } from '../../../../shared/games/ff9/barks/rule.ts';
import {
  enemyOf,
  enemySpeaker,
  PARTY,
  speakerFault,
  speakerName,
} from '../../../../shared/games/ff9/barks/speakers.ts';
import type { PartyNames } from '../../../../shared/games/ff9/party.ts';
import { Button } from '../../../ui/Button.tsx';
import { Field } from '../../../ui/Field.tsx';
import { SavedField } from '../../../ui/SavedField.tsx';
import type { Change } from '../../use-item-draft.ts';

const ANY_ENEMY = ':';

interface SpeakerProps {
  label: string;
  speaker: string;
  party: PartyNames;
  onChange: (speaker: string) => void;
  onRemove?: () => void;
}

function Speaker({ label, speaker, party, onChange, onRemove }: SpeakerProps): JSX.Element {
  const enemy = enemyOf(speaker);
  const unlisted = !enemy && !PARTY.includes(speaker);
  return (
    <>
      <Field label={label}>
        {(id) => (
          <div className="row">
            <select
              id={id}
              className="grow"
              value={enemy ? ANY_ENEMY : speaker}
              onChange={({ target }) => onChange(target.value)}
            >
              {unlisted && (
                <option value={speaker}>
                  {speakerFault(speaker) ? 'Choose…' : speakerName(speaker, party)}
                </option>
              )}
              {PARTY.map((name) => (
                <option key={name} value={name}>
                  {speakerName(name, party)}
                </option>
              ))}
              <option value={ANY_ENEMY}>An enemy</option>
            </select>
            {onRemove && <Button look="quiet" icon={X} label="Remove" onClick={onRemove} />}
          </div>
        )}
      </Field>
      {enemy && (
        <div className="bark-pair">
          <SavedField
            label="Battle number"
            placeholder="Any battle"
            value={enemy.battle}
            onSave={(battle) => onChange(enemySpeaker({ ...enemy, battle }))}
          />
          <SavedField
            label="Model"
            placeholder="Any enemy"
            hint="Such as GEO_MON_B3_026"
            value={enemy.model}
            onSave={(model) => onChange(enemySpeaker({ ...enemy, model: model.toUpperCase() }))}
          />
        </div>
      )}
    </>
  );
}

interface Props {
  rule: BarkRule;
  party: PartyNames;
  change: Change<BarkRule>;
}

export function Speakers({ rule, party, change }: Props): JSX.Element {
  const speakers = rule.speakers.length > 0 ? rule.speakers : [''];
  const save = (speakers: string[]): void => change('changing a bark’s speakers', { speakers });
  const newcomer = PARTY.find((name) => !speakers.includes(name)) ?? ANY_ENEMY;
  return (
    <div className="stack bark-speakers">
      {speakers.map((speaker, index) => (
        <Speaker
          key={index}
          label={index === 0 ? 'Speaker' : 'Also there, and able to speak'}
          speaker={speaker}
          party={party}
          onChange={(other) => save(speakers.with(index, other))}
          onRemove={index === 0 ? undefined : () => save(speakers.toSpliced(index, 1))}
        />
      ))}
      <button
        type="button"
        className="link small"
        onClick={() => save([...rule.speakers, newcomer])}
      >
        Only when someone else is there…
      </button>
    </div>
  );
}
