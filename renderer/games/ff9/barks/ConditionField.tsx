import { useId, useState, type JSX } from 'react';
import { checkCondition } from '../../../../shared/games/ff9/barks/condition/check.ts';
import { presetsFor, withPreset } from '../../../../shared/games/ff9/barks/condition/presets.ts';
import type { Slip } from '../../../../shared/games/ff9/barks/condition/syntax.ts';
import type { Moment } from '../../../../shared/games/ff9/barks/moments.ts';
import { Button } from '../../../ui/Button.tsx';
import { Field } from '../../../ui/Field.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { useCompletion } from './use-completion.ts';

interface Props {
  moment: Moment;
  value: string;
  onSave: (condition: string) => void;
}

function SlipNotice(props: { text: string; slip: Slip; onFix: Props['onSave'] }): JSX.Element {
  const { text, slip, onFix } = props;
  const [before, after] = [text.slice(0, slip.start), text.slice(slip.end)];
  const { suggestion } = slip;
  const fix = suggestion !== undefined && (
    <Button
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onFix(before + suggestion + after)}
    >
      Use {suggestion}
    </Button>
  );
  return (
    <Notice tone="error" actions={fix}>
      <code>
        {before}
        <mark>{text.slice(slip.start, slip.end)}</mark>
        {after}
      </code>
      <p>
        Position {slip.start + 1}: {slip.message}
      </p>
    </Notice>
  );
}

function keepInView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

export function ConditionField({ moment, value, onSave }: Props): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const text = draft ?? value;
  const { input, terms, active, offerAt, accept, takesKey } = useCompletion(text, moment, setDraft);
  const listId = useId();
  const offering = terms.length > 0;
  const slip = checkCondition(text, moment);
  const save = (condition: string): void => {
    setDraft(null);
    offerAt(null);
    if (condition.trim() !== value) onSave(condition.trim());
  };
  return (
    <>
      <Field label="Only if" hint="Pick from the list, or type your own, such as HP < 100.">
        {(id) => (
          <div className="row bark-condition">
            <input
              id={id}
              ref={input}
              className="grow"
              role="combobox"
              aria-autocomplete="list"
              aria-expanded={offering}
              aria-controls={listId}
              aria-activedescendant={offering ? `${listId}-${active}` : undefined}
              aria-invalid={slip !== null}
              autoComplete="off"
              spellCheck={false}
              placeholder="Always"
              value={text}
              onChange={({ target }) => {
                setDraft(target.value);
                offerAt(target.selectionStart);
              }}
              onClick={() => offerAt(null)}
              onBlur={() => save(text)}
              onKeyDown={(event) => {
                if (event.nativeEvent.isComposing || takesKey(event)) return;
                if (event.key === 'Enter') save(text);
                if (event.key === 'Escape') save(value);
              }}
            />
            <select
              aria-label="Add a condition"
              value=""
              onChange={({ target }) => save(withPreset(text, target.value))}
            >
              <option value="" disabled hidden>
                Add a condition…
              </option>
              {presetsFor(moment).map(([condition, meaning]) => (
                <option key={condition} value={condition}>
                  {meaning}
                </option>
              ))}
            </select>
            <ul
              id={listId}
              className="plain"
              role="listbox"
              aria-label="Names"
              tabIndex={-1}
              hidden={!offering}
              onMouseDown={(event) => event.preventDefault()}
            >
              {terms.map((term, index) => (
                <li
                  key={`${term.name}/${term.arity ?? ''}`}
                  id={`${listId}-${index}`}
                  ref={index === active ? keepInView : undefined}
                  className="choice row"
                  role="option"
                  aria-selected={index === active}
                  onClick={() => accept(term)}
                >
                  <code className="grow">{term.arity === null ? term.name : `${term.name}()`}</code>
                  <span className="muted small">{term.about}</span>
                </li>
              ))}
            </ul>
          </div>
        )}
      </Field>
      {slip && !offering && <SlipNotice text={text} slip={slip} onFix={save} />}
    </>
  );
}
