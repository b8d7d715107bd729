import { X } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';
import { dismiss, useToasts } from './toasts.ts';
import './ToastStack.css';

/** An error stays, so it gets a band of its own and covers nothing. */
export function ToastStack(): JSX.Element {
  const toasts = useToasts((state) => state.toasts);
  return (
    <>
      {toasts.map((toast) => (
        <Notice
          key={toast.message}
          tone={toast.tone}
          className={toast.tone === 'error' ? undefined : 'toast'}
          actions={
            <>
              {toast.action && (
                <Button
                  onClick={() => {
                    dismiss(toast);
                    toast.action?.run();
                  }}
                >
                  {toast.action.label}
                </Button>
              )}
              <Button look="quiet" icon={X} label="Dismiss" onClick={() => dismiss(toast)} />
            </>
          }
        >
          {toast.message}
        </Notice>
      ))}
    </>
  );
}
