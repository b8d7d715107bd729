import type { JSX } from 'react';

export function SheetsCard(): JSX.Element {
  return <section />;
}
