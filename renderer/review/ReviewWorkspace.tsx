import type { JSX } from 'react';

export function ReviewWorkspace(): JSX.Element {
  return <main />;
}
