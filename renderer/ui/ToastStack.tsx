import { X } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';
import { dismiss, useToasts } from './toasts.ts';
import './ToastStack.css';

export function ToastStack(): JSX.Element {
  const toasts = useToasts((state) => state.toasts);
  return (
    <div className="toast-stack stack">
      {toasts.map((toast) => (
        <Notice
          key={toast.message}
          tone={toast.tone}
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
    </div>
  );
}
