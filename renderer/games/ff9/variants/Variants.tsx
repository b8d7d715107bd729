import { Plus, X } from 'lucide-react';
import { useState, type JSX } from 'react';
import { countersOf, type Counter } from '../../../../shared/games/ff9/variants/counts.ts';
import { addingVariant, labelOf } from '../../../../shared/games/ff9/variants/variant-lines.ts';
import { variantKey, variantType } from '../../../../shared/games/ff9/variants/variant.ts';
import { item } from '../../../../shared/games/items.ts';
import { decide } from '../../../studio/decisions.ts';
import { useProject } from '../../../studio/use-studio.ts';
import { revealLine, useView } from '../../../studio/view.ts';
import { Button } from '../../../ui/Button.tsx';
import { StatusBadge } from '../../../ui/StatusBadge.tsx';
import { setItems } from '../../use-items.ts';
import type { Message } from './use-message.ts';
import { VariantDialog } from './VariantDialog.tsx';

interface Props {
  message: Message;
  /** The ID of the selected line. */
  current: string;
}

function VariantRow({
  message,
  current,
  variant,
  lines,
}: Props & Message['variants'][number]): JSX.Element {
  const label = labelOf(variant, useProject().language);
  const isCurrent = lines.some(({ id }) => id === current);
  const [first] = lines;
  const remove = (): void => {
    const kept = lines.some(({ takeCount }) => takeCount > 0)
      ? ' Its takes are kept, and return if you add it again.'
      : '';
    if (isCurrent) useView.setState({ line: message.plain[0]?.id ?? null });
    const removal = item(variantType, variantKey(variant), null);
    void setItems('removing the variant', [removal], `Removed the variant “${label}”.${kept}`);
  };
  return (
    <li className="row">
      {first && <StatusBadge compact status={first.status} />}
      <button
        type="button"
        className="clip grow"
        aria-current={isCurrent || undefined}
        onClick={() => first && revealLine(first.id)}
      >
        {label}
      </button>
      <Button look="quiet" icon={X} label={`Remove ${label}`} onClick={remove} />
    </li>
  );
}

export function Variants({ message, current }: Props): JSX.Element {
  const { language } = useProject();
  const [adding, setAdding] = useState(false);
  const counters = countersOf(message, language);
  const addCount = ({ prefix }: Counter): void => {
    let count = 0;
    while (message.variants.some(({ variant }) => variant.name === `${prefix}${count}`)) count += 1;
    const variant = {
      zone: message.zone,
      message: message.message,
      name: `${prefix}${count}`,
      seen: false,
    };
    void decide('adding the variant', 'lines.add', addingVariant(variant, message.plain, language));
  };
  return (
    <section className="stack message-part" aria-label="Variants">
      <h3 className="eyebrow">Variants</h3>
      {message.variants.length > 0 && (
        <ul className="plain">
          {message.variants.map((each) => (
            <VariantRow key={each.variant.name} message={message} current={current} {...each} />
          ))}
        </ul>
      )}
      {counters.length > 0 && (
        <p className="muted small">
          The game can play a different recording each time. Record the plain line too: it plays
          once the numbered ones run out.
        </p>
      )}
      {counters.map((counter) => (
        <Button key={counter.prefix} icon={Plus} onClick={() => addCount(counter)}>
          {counter.label}
        </Button>
      ))}
      <button type="button" className="link small" onClick={() => setAdding(true)}>
        Add a variant for one speaker
      </button>
      {adding && <VariantDialog message={message} onClose={() => setAdding(false)} />}
    </section>
  );
}
