import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, JSX } from 'react';

interface Props extends ComponentProps<'button'> {
  look?: 'primary' | 'quiet';
  icon?: LucideIcon;
  /** The name of a button that shows only its icon. */
  label?: string;
  /** The key that does the same. */
  shortcut?: string;
}

export function Button(props: Props): JSX.Element {
  const { look, icon: Icon, label, shortcut, className, children, ...rest } = props;
  return (
    <button
      type="button"
      className={['button', look, label && 'icon-only', className].filter(Boolean).join(' ')}
      aria-label={label}
      title={label && shortcut ? `${label} (${shortcut})` : label}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
      {shortcut && !label && <kbd aria-hidden>{shortcut}</kbd>}
    </button>
  );
}
