import { useId, type JSX, type ReactNode } from 'react';

interface Props {
  label: string;
  labelUnseen?: boolean;
  hint?: string;
  /** Gets the ID that the control must have. */
  children: (id: string) => ReactNode;
}

export function Field({ label, labelUnseen, hint, children }: Props): JSX.Element {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={labelUnseen ? 'unseen' : undefined}>
        {label}
      </label>
      {children(id)}
      {hint && <p className="muted small">{hint}</p>}
    </div>
  );
}
