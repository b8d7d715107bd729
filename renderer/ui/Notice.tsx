import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import './Notice.css';

const ICONS = { info: Info, done: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export type Tone = keyof typeof ICONS;

interface Props {
  tone: Tone;
  className?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone, className = '', actions, children }: Props): JSX.Element {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone} ${className}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}
