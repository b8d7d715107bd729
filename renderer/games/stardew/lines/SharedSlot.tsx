import type { JSX } from 'react';
import type { LineDetail } from '../../../../shared/api/script.ts';
import type { StardewAddress } from '../../../../shared/games/stardew/address.ts';
import { slotOf } from '../../../../shared/games/stardew/slots/slot-choice.ts';
import { Rivals } from './Rivals.tsx';
import { useSlots } from './use-slots.ts';

function SlotSection({ id }: { id: string }): JSX.Element | null {
  const slot = useSlots(slotOf(id))?.find(({ name }) => name === slotOf(id));
  if (!slot) return null;
  return (
    <section className="stack" aria-label="Shared slot">
      <h3 className="eyebrow">Shared slot</h3>
      <p className="muted small">
        {slot.chosen.length === 0
          ? 'Vox Box cannot tell which text the game shows here, so it stays silent. Tick one to play its recording over them all.'
          : 'The ticked recording plays whichever text the game shows here. Untick it for silence.'}
      </p>
      <Rivals slot={slot} current={id} />
    </section>
  );
}

export function SharedSlot({ line }: { line: LineDetail }): JSX.Element | null {
  return (line.address as StardewAddress).rivals ? <SlotSection id={line.id} /> : null;
}
