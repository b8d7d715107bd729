import { notifyManager, useIsFetching } from '@tanstack/react-query';
import { useState } from 'react';

export interface Draft<Value, Extra = never> {
  /** What the user last made it, whether or not the core has answered. */
  value: Value;
  unsaved: boolean;
  /** Shows a value in the middle of a gesture. */
  preview: (value: Value) => void;
  /**
   * Makes one step to undo, of `value` or else of the preview. `what` completes "Undid …", and
   * `extra` is handed on to `save`.
   */
  commit: (what: string, value?: Value, extra?: Extra) => void;
}

interface Attempt<Value> {
  value: Value;
  stage: 'previewed' | 'sent' | 'answered';
}

/** A decided value, in which each change builds on the one before without waiting for the core. */
export function useDraft<Value, Extra = never>(
  stored: Value,
  save: (what: string, value: Value, extra?: Extra) => Promise<unknown>,
): Draft<Value, Extra> {
  const [draft, setDraft] = useState<Attempt<Value> | null>(null);
  const catchingUp = useIsFetching({ queryKey: ['call'] }) > 0;
  if (draft?.stage === 'answered' && !catchingUp) setDraft(null);
  return {
    value: draft ? draft.value : stored,
    unsaved: draft !== null,
    preview: (value) => setDraft({ value, stage: 'previewed' }),
    commit(what, value = draft?.stage === 'previewed' ? draft.value : undefined, extra) {
      if (value === undefined) return;
      const sent: Attempt<Value> = { value, stage: 'sent' };
      setDraft(sent);
      const settle = (): void =>
        setDraft((now) => (now === sent ? { value, stage: 'answered' } : now));
      // Queued behind the news of the stored value, so that the old one never shows in between.
      void save(what, value, extra).then(() => notifyManager.schedule(settle));
    },
  };
}
