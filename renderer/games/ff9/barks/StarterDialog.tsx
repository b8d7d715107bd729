import { useState, type JSX } from 'react';
import { BARK_RULE } from '../../../../shared/games/ff9/barks/rule.ts';
import { PARTY, speakerName } from '../../../../shared/games/ff9/barks/speakers.ts';
import { starterSets } from '../../../../shared/games/ff9/barks/starters.ts';
import { count } from '../../../../shared/text/count.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { setItems } from '../../use-items.ts';
import { openRule, type Barks } from './use-barks.ts';

interface Props {
  barks: Barks;
  onClose: () => void;
}

export function StarterDialog({ barks: { rules, words, party }, onClose }: Props): JSX.Element {
  const [chosen, setChosen] = useState<string[]>([]);
  const items = starterSets(chosen, rules, words);
  const added = items.filter(({ type }) => type === BARK_RULE.name);
  const add = (): void => {
    onClose();
    const announce = `Added ${count(added.length, 'rule')}.`;
    void setItems('adding starter barks', items, announce).then(() =>
      openRule(added[0]?.key ?? null),
    );
  };
  return (
    <Dialog
      title="Starter sets"
      onClose={onClose}
      onSubmit={add}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" look="primary" disabled={added.length === 0}>
            {added.length > 0 ? `Add ${count(added.length, 'rule')}` : 'Add'}
          </Button>
        </>
      }
    >
      <p className="muted">
        Each set has barks for entering a battle, attacking, being hurt, being healed, low HP, KO
        and victory. The words are in English and not from the game: change any of them.
      </p>
      <div className="bark-starters">
        {PARTY.map((speaker) => {
          const had = starterSets([speaker], rules, words).length === 0;
          const toggle = (on: boolean): void =>
            setChosen(PARTY.filter((each) => (each === speaker ? on : chosen.includes(each))));
          return (
            <fieldset key={speaker} disabled={had}>
              <Checkbox checked={had || chosen.includes(speaker)} onChange={toggle}>
                {speakerName(speaker, party)}
              </Checkbox>
            </fieldset>
          );
        })}
      </div>
    </Dialog>
  );
}
