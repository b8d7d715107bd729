import type { JSX } from 'react';

export function DeliveriesCard(): JSX.Element {
  return <section />;
}
