import type { JSX } from 'react';
import {
  isAboutStatus,
  MOMENTS,
  momentsOf,
  TRIGGERS,
  type Moment,
  type Trigger,
} from '../../../../shared/games/ff9/barks/moments.ts';
import type { BarkRule } from '../../../../shared/games/ff9/barks/rule.ts';
import { BATTLE_STATUSES, statusName } from '../../../../shared/games/ff9/barks/statuses.ts';
import { Field } from '../../../ui/Field.tsx';
import type { Change } from '../../use-item-draft.ts';

const STATUS_OPTIONS = [
  ...BATTLE_STATUSES.filter((status) => !status.startsWith('Custom')).sort((a, b) =>
    statusName(a).localeCompare(statusName(b)),
  ),
  ...BATTLE_STATUSES.filter((status) => status.startsWith('Custom')),
];

const UNCHOSEN = (
  <option value="" disabled hidden>
    Choose…
  </option>
);

export function MomentFields(props: { rule: BarkRule; change: Change<BarkRule> }): JSX.Element {
  const { rule, change } = props;
  return (
    <div className="stack">
      <Field label="When the speaker">
        {(id) => (
          <select
            id={id}
            value={rule.moment ?? ''}
            onChange={({ target }) =>
              change('changing when a bark plays', { moment: target.value as Moment })
            }
          >
            {UNCHOSEN}
            {Object.entries(TRIGGERS).map(([trigger, label]) => (
              <optgroup key={trigger} label={label}>
                {momentsOf(trigger as Trigger).map((moment) => (
                  <option key={moment} value={moment}>
                    {MOMENTS[moment].words}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        )}
      </Field>
      {isAboutStatus(rule.moment) && (
        <Field label="Status">
          {(id) => (
            <select
              id={id}
              value={rule.status ?? ''}
              onChange={({ target }) =>
                change('changing a bark’s status', { status: target.value })
              }
            >
              {UNCHOSEN}
              {STATUS_OPTIONS.map((status) => (
                <option key={status} value={status}>
                  {statusName(status)}
                </option>
              ))}
            </select>
          )}
        </Field>
      )}
    </div>
  );
}
