import { AudioLines } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { LineDetail } from '../../../../shared/api/script.ts';
import type { StardewAddress } from '../../../../shared/games/stardew/address.ts';
import { blipOf } from '../../../../shared/games/stardew/voices/blips.ts';
import { EXPRESSION } from '../../../../shared/games/stardew/voices/voice.ts';
import { Button } from '../../../ui/Button.tsx';
import { useItems } from '../../use-items.ts';
import { ExpressionForm } from './ExpressionForm.tsx';
import { openVoice, useVoices } from './use-voices.ts';

/** In a line's panel: how this one box departs from its speaker's voice. */
export function LineExpression({ line }: { line: LineDetail }): JSX.Element | null {
  const voices = useVoices();
  const expressions = useItems(EXPRESSION);
  const [adding, setAdding] = useState(false);
  const address = line.address as StardewAddress;
  const npc = blipOf(address);
  if (npc !== null) {
    return (
      <Button icon={AudioLines} onClick={() => openVoice(npc)}>
        Edit this voice
      </Button>
    );
  }
  if (!voices || !expressions) return null;
  const saved = expressions.get(line.id);
  if (saved || adding) {
    return <ExpressionForm {...{ line, voices, saved }} onClose={() => setAdding(false)} />;
  }
  if (address.key === null || line.unvoiceable !== null) return null;
  return (
    <Button
      icon={AudioLines}
      title="Change the pitch, pace or volume of the typing sound, for this box only"
      onClick={() => setAdding(true)}
    >
      Add an expression
    </Button>
  );
}
