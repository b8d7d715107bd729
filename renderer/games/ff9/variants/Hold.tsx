import type { JSX } from 'react';
import { closingOf } from '../../../../shared/games/ff9/message/window.ts';
import { holdType } from '../../../../shared/games/ff9/variants/holds.ts';
import { messageId } from '../../../../shared/games/ff9/variants/variant.ts';
import { item } from '../../../../shared/games/items.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { setItems, useItems } from '../../use-items.ts';
import type { Message } from './use-message.ts';

function describeClosing(source: string): string {
  const closing = closingOf(source);
  switch (closing.by) {
    case 'timer':
      return `It closes by itself after ${Number(closing.seconds.toFixed(1))} s, but waits for a longer voice.`;
    case 'script':
      return 'The scene closes it, and may move on before the voice ends.';
    case 'player':
      return 'The player closes it, unless the scene does so first.';
  }
}

export function Hold({ message, source }: { message: Message; source: string }): JSX.Element {
  const held = useItems(holdType)?.has(messageId(message)) ?? false;
  // Memoria never holds a window that has choices.
  const hasChoices = message.plain.some(({ address }) => address.option !== null);
  const hold = (on: boolean): void =>
    void setItems(on ? 'the hold' : 'removing the hold', [
      item(holdType, messageId(message), on || null),
    ]);
  return (
    <section className="stack message-part" aria-label="Window">
      <h3 className="eyebrow">Window</h3>
      <p className="muted small">
        {hasChoices ? 'It stays open until the player chooses.' : describeClosing(source)}
      </p>
      {(held || (!hasChoices && closingOf(source).by !== 'timer')) && (
        <Checkbox checked={held} onChange={hold}>
          Make the scene wait for the voice
        </Checkbox>
      )}
    </section>
  );
}
