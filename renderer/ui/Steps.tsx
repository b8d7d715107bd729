import type { JSX } from 'react';

export function Steps({ steps }: { steps: readonly string[] }): JSX.Element {
  return (
    <ol className="steps">
      {steps.map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}
