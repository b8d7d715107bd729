import { Copy, Trash2, Wrench } from 'lucide-react';
import type { JSX } from 'react';
import { describeRule } from '../../../../shared/games/ff9/barks/describe.ts';
import { faultsOf } from '../../../../shared/games/ff9/barks/faults.ts';
import { BARK_RULE, type BarkRule } from '../../../../shared/games/ff9/barks/rule.ts';
import { Button } from '../../../ui/Button.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { SavedField } from '../../../ui/SavedField.tsx';
import { useItemDraft } from '../../use-item-draft.ts';
import { Alternatives } from './Alternatives.tsx';
import { ConditionField } from './ConditionField.tsx';
import { Faults } from './Faults.tsx';
import { MomentFields } from './MomentFields.tsx';
import { PriorityField } from './PriorityField.tsx';
import { deleteRule, duplicateRule } from './rule-actions.ts';
import { Speakers } from './Speakers.tsx';
import type { Barks } from './use-barks.ts';

interface Props {
  barks: Barks;
  ruleKey: string;
  saved: BarkRule;
}

export function RuleEditor({ barks, ruleKey, saved }: Props): JSX.Element {
  const [rule, change] = useItemDraft(BARK_RULE, ruleKey, saved);
  const faults = faultsOf(rule);
  const repair = (): void => change('repairing a bark rule', { held: null });
  return (
    <section className="bark-rule stack" aria-label="Rule">
      <div className="row">
        <h2 className="grow">{describeRule(rule, barks.party)}</h2>
        <Button look="quiet" icon={Copy} onClick={() => void duplicateRule(barks, rule)}>
          Duplicate
        </Button>
        <Button look="quiet" icon={Trash2} onClick={() => void deleteRule(ruleKey)}>
          Delete
        </Button>
      </div>
      {rule.held !== null && (
        <Notice
          tone="error"
          actions={
            <Button icon={Wrench} onClick={repair}>
              Repair
            </Button>
          }
        >
          {rule.held} Repair puts it in the mod as it is shown here.
        </Notice>
      )}
      <div className="bark-pair">
        <Speakers rule={rule} party={barks.party} change={change} />
        <MomentFields rule={rule} change={change} />
      </div>
      <Faults faults={faults} fields={['speakers', 'moment', 'status']} />
      <Alternatives barks={barks} rule={rule} change={change} />
      {rule.moment && (
        <ConditionField
          moment={rule.moment}
          value={rule.condition}
          onSave={(condition) => change('changing a bark’s condition', { condition })}
        />
      )}
      <div className="bark-pair">
        <PriorityField
          value={rule.priority}
          onSave={(priority) => change('changing a bark’s priority', { priority })}
        />
        <SavedField
          label="Notes"
          hint="Written as comments in the mod’s file."
          rows={Math.min(6, rule.notes.split('\n').length)}
          value={rule.notes}
          onSave={(notes) => change('changing a bark’s notes', { notes })}
        />
      </div>
      {rule.source !== '' && (
        <details open={rule.ignored.length > 0 || rule.moment === null || rule.held !== null}>
          <summary>As it was imported</summary>
          <pre>{rule.source}</pre>
          {rule.ignored.map((line, index) => (
            <p key={index} className="muted small">
              The game passes over <code>{line}</code>
            </p>
          ))}
        </details>
      )}
    </section>
  );
}
