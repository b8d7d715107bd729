import type { JSX } from 'react';
import type { LineDetail } from '../../../../shared/api/script.ts';
import type { Ff9Address } from '../../../../shared/games/ff9/address.ts';
import { Hold } from './Hold.tsx';
import { useMessage } from './use-message.ts';
import { Variants } from './Variants.tsx';
import './MessagePanel.css';

/** What belongs to a whole field message, whichever of its pages or choices is selected. */
export function MessagePanel({ line }: { line: LineDetail }): JSX.Element | null {
  const address = line.address as Ff9Address;
  const message = useMessage(address.kind === 'field' ? address : null);
  if (!message) return null;
  return (
    <>
      <Variants message={message} current={line.id} />
      <Hold message={message} source={line.source} />
    </>
  );
}
