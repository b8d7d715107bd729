import { FileInput, Plus, Sparkles } from 'lucide-react';
import { useState, type JSX } from 'react';
import { inFileOrder } from '../../../../shared/games/ff9/barks/rule.ts';
import { runImport, useImport } from '../../../script/run-import.ts';
import { Button } from '../../../ui/Button.tsx';
import { addRule } from './rule-actions.ts';
import { RuleEditor } from './RuleEditor.tsx';
import { RuleList } from './RuleList.tsx';
import { StarterDialog } from './StarterDialog.tsx';
import { useBarks, useOpenRule } from './use-barks.ts';
import './BarksScreen.css';

export function BarksScreen(): JSX.Element | null {
  const barks = useBarks();
  const wanted = useOpenRule(({ key }) => key);
  const importing = useImport(({ running }) => running);
  const [starting, setStarting] = useState(false);
  if (!barks) return null;
  const rules = inFileOrder(barks.rules);
  const [key, rule] = rules.find(([each]) => each === wanted) ?? rules[0] ?? [];
  return (
    <>
      <div className="toolbar">
        <h1 className="grow">Battle barks</h1>
        <Button
          icon={FileInput}
          title="Choose a mod’s BattleVoiceEffects.txt"
          disabled={importing}
          onClick={() => void runImport('files')}
        >
          Import a file…
        </Button>
        <Button icon={Sparkles} onClick={() => setStarting(true)}>
          Starter sets…
        </Button>
        <Button icon={Plus} onClick={() => void addRule(barks, rule?.speakers[0])}>
          New rule
        </Button>
      </div>
      {key !== undefined && rule ? (
        <div className="barks">
          <RuleList barks={barks} rules={rules} open={key} />
          <RuleEditor key={key} barks={barks} ruleKey={key} saved={rule} />
        </div>
      ) : (
        <div className="empty">
          <h2>No barks yet</h2>
          <p className="muted">
            A bark is a short line that someone calls out in battle: as it starts, with a blow, on
            being hurt. A rule says who speaks, when, and what they may say.
          </p>
          <Button look="primary" icon={Sparkles} onClick={() => setStarting(true)}>
            Begin with a starter set
          </Button>
          <p className="muted small">If your mod has a BattleVoiceEffects.txt, import it.</p>
        </div>
      )}
      {starting && <StarterDialog barks={barks} onClose={() => setStarting(false)} />}
    </>
  );
}
