import { X } from 'lucide-react';
import { useEffect, useId, useRef, type JSX, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import './Dialog.css';

interface Props {
  title: string;
  onClose: () => void;
  /** Makes Enter, and a button of type submit, do this. */
  onSubmit?: () => void;
  wide?: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

/** Open for as long as it is rendered. The element marked `data-autofocus` gets the focus. */
export function Dialog({ title, onClose, onSubmit, wide, actions, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement;
    element?.showModal();
    (element?.querySelector<HTMLElement>('[data-autofocus]') ?? element)?.focus();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      className={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      tabIndex={-1}
      onCancel={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onClose();
      }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.();
        }}
      >
        <div className="dialog-head row">
          <h2 id={titleId} className="grow">
            {title}
          </h2>
          <Button look="quiet" icon={X} label="Close" onClick={onClose} />
        </div>
        <div className="dialog-body stack">{children}</div>
        {actions && <div className="dialog-actions row">{actions}</div>}
      </form>
    </dialog>
  );
}
