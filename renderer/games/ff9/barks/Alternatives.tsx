import { Mic, Plus, X } from 'lucide-react';
import { useState, type JSX } from 'react';
import { newPath, wordsItem } from '../../../../shared/games/ff9/barks/edits.ts';
import { standInWords } from '../../../../shared/games/ff9/barks/lines.ts';
import { foldPath } from '../../../../shared/games/ff9/barks/paths.ts';
import type { BarkRule } from '../../../../shared/games/ff9/barks/rule.ts';
import { recordLine } from '../../../studio/view.ts';
import { Button } from '../../../ui/Button.tsx';
import { SavedField } from '../../../ui/SavedField.tsx';
import { StatusBadge } from '../../../ui/StatusBadge.tsx';
import type { Change } from '../../use-item-draft.ts';
import { setItems } from '../../use-items.ts';
import { newId } from './rule-actions.ts';
import type { Barks } from './use-barks.ts';

interface Props {
  barks: Barks;
  rule: BarkRule;
  change: Change<BarkRule>;
}

function Alternative(props: Props & { path: string; index: number }): JSX.Element {
  const { barks, rule, change, path, index } = props;
  const { id, rules = [] } = barks.alternativeOf(path) ?? {};
  const line = barks.lineOf(path);
  const remove = (): void =>
    change('removing a bark’s alternative', { paths: rule.paths.toSpliced(index, 1) });
  return (
    <li className="row">
      <SavedField
        labelUnseen
        label={`Alternative ${index + 1}`}
        placeholder={standInWords(path)}
        value={barks.words.get(foldPath(path)) ?? ''}
        onSave={(words) => setItems('changing a bark’s words', [wordsItem(path, words)])}
      />
      {rules.length > 1 && (
        <span className="chip figure" title="They play one file, so they share its words and takes">
          In {rules.length} rules
        </span>
      )}
      {line && <StatusBadge status={line.status} />}
      <Button
        icon={Mic}
        disabled={id === undefined}
        onClick={() => id !== undefined && recordLine(id)}
      >
        Record
      </Button>
      <Button look="quiet" icon={X} label={`Remove alternative ${index + 1}`} onClick={remove} />
    </li>
  );
}

export function Alternatives(props: Props): JSX.Element {
  const { rule, change } = props;
  const [typed, setTyped] = useState('');
  const add = (): void => {
    if (typed.trim() === '') return;
    const path = newPath(rule, newId());
    const words = wordsItem(path, typed.trim());
    change('adding a bark’s alternative', { paths: [...rule.paths, path] }, [words]);
    setTyped('');
  };
  const first = rule.paths.length === 0;
  return (
    <fieldset className="bark-alternatives">
      <legend>
        Says <span className="muted small">one of these, at random</span>
      </legend>
      <ul className="plain" aria-label="Alternatives">
        {rule.paths.map((path, index) => (
          <Alternative key={`${index} ${path}`} {...props} path={path} index={index} />
        ))}
      </ul>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <input
          className="grow"
          aria-label="New alternative"
          placeholder={first ? 'Type the words to say' : 'Type something else to say'}
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onBlur={add}
        />
        <Button type="submit" icon={Plus} look={first ? 'primary' : undefined}>
          Add
        </Button>
      </form>
    </fieldset>
  );
}
