import { create } from 'zustand';
import { messageOf } from '../../shared/refusal.ts';
import type { Tone } from './Notice.tsx';

const SHOWN_MS = 5000;
const MAX_SHOWN = 4;

export interface Toast {
  tone: Tone;
  message: string;
  action?: { label: string; run: () => void };
}

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

export function dismiss(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== toast) }));
}

/** An error stays until it is dismissed; anything else gives way to the next message. */
export function show(toast: Toast): void {
  useToasts.setState(({ toasts }) => {
    const kept = toasts.filter(
      ({ tone, message }) => tone === 'error' && message !== toast.message,
    );
    return { toasts: [...kept, toast].slice(-MAX_SHOWN) };
  });
  if (toast.tone !== 'error') setTimeout(() => dismiss(toast), SHOWN_MS);
}

/** Shows a failure to the user instead of throwing it, and then resolves to undefined. */
export async function attempt<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    show({ tone: 'error', message: messageOf(error) });
    return undefined;
  }
}
