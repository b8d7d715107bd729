import { useEffect, useMemo, useRef, useState, type JSX } from 'react';
import {
  describeRule,
  eventOf,
  provisosOf,
  speakerOfRule,
} from '../../../../shared/games/ff9/barks/describe.ts';
import { errorsOf } from '../../../../shared/games/ff9/barks/faults.ts';
import type { BarkRule } from '../../../../shared/games/ff9/barks/rule.ts';
import { fold } from '../../../../shared/text/fold.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { openRule, type Barks } from './use-barks.ts';

interface Props {
  barks: Barks;
  rules: [string, BarkRule][];
  open: string;
}

function Standing({ barks, rule }: { barks: Barks; rule: BarkRule }): JSX.Element {
  const recorded = rule.paths.filter((path) => barks.lineOf(path)?.take).length;
  return (
    <span className="muted small figure" title="Alternatives with a take">
      {recorded} of {rule.paths.length}
    </span>
  );
}

export function RuleList({ barks, rules, open }: Props): JSX.Element {
  const { party, lineOf } = barks;
  const [search, setSearch] = useState('');
  const [brokenOnly, setBrokenOnly] = useState(false);
  const current = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    current.current?.scrollIntoView({ block: 'nearest' });
  }, [open]);
  const broken = useMemo(
    () => new Set([...barks.rules].flatMap(([key, rule]) => (errorsOf(rule)[0] ? key : []))),
    [barks.rules],
  );

  const sought = fold(search).split(/\s+/);
  const shown = rules.filter(([key, rule]) => {
    if (brokenOnly && broken.size > 0 && !broken.has(key)) return false;
    const said = rule.paths.map((path) => lineOf(path)?.text);
    const text = fold([describeRule(rule, party), ...said].join(' '));
    return sought.every((word) => text.includes(word));
  });
  const speakerOf = (rule: BarkRule): string => speakerOfRule(rule, party) ?? 'No speaker';
  const speakers = [...new Set(shown.map(([, rule]) => speakerOf(rule)))];
  return (
    <section className="bark-list" aria-label="Rules">
      <div className="stack">
        <input
          type="search"
          aria-label="Find a rule"
          placeholder="Find a rule"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {broken.size > 0 && (
          <Checkbox checked={brokenOnly} onChange={setBrokenOnly}>
            Only rules to repair ({broken.size})
          </Checkbox>
        )}
      </div>
      <div className="bark-groups">
        {speakers.map((speaker) => (
          <div key={speaker} role="group" aria-label={speaker}>
            <h3 className="eyebrow clip">{speaker}</h3>
            {shown
              .filter(([, rule]) => speakerOf(rule) === speaker)
              .map(([key, rule]) => (
                <button
                  key={key}
                  ref={key === open ? current : undefined}
                  type="button"
                  className="choice row"
                  aria-current={key === open || undefined}
                  onClick={() => openRule(key)}
                >
                  <span className="grow">
                    <span className="bark-event">{eventOf(rule)}</span>
                    <span className="muted small clip">{provisosOf(rule, party).join(', ')}</span>
                  </span>
                  {broken.has(key) ? (
                    <span className="bark-error small figure">
                      {rule.paths.length === 0 ? 'Needs words' : 'Needs repair'}
                    </span>
                  ) : (
                    <Standing barks={barks} rule={rule} />
                  )}
                </button>
              ))}
          </div>
        ))}
        {shown.length === 0 && <p className="empty muted">No rule matches.</p>}
      </div>
    </section>
  );
}
