import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import { Audition } from './audition.ts';
import { claimWaiting, waitingAudition } from './wings.ts';

/** One decision is announced more than once, and the core should render it only once. */
const GATHER_MS = 30;

/** A new value whenever anything in the project may have changed. */
function useRevision(): string | undefined {
  return useQuery({ queryKey: ['call', 'revision'], queryFn: () => crypto.randomUUID() }).data;
}

/** Keeps an audition's sound up to date. It is silent while the core has yet to hear of a change. */
export function useAudition(line: LineDetail, take: TakeView, unsaved: boolean): Audition {
  const [audition] = useState(() => waitingAudition(line, take) ?? new Audition(take.id));
  const opened = useRef(false);
  const revision = useRevision();
  const recipe = JSON.stringify([take.edit, line.offset]);
  const load = useEffectEvent((signal: AbortSignal) => audition.load(line.id, take.edit, signal));
  useEffect(() => () => audition.unload(), [audition]);
  useLayoutEffect(() => audition.hold(), [audition, recipe, unsaved]);
  useLayoutEffect(() => {
    // One that was loaded ahead starts at once, and is checked while it plays.
    if (opened.current || !claimWaiting(audition)) audition.doubt();
    opened.current = true;
    if (unsaved) return undefined;
    const loading = new AbortController();
    const timer = setTimeout(() => void load(loading.signal), GATHER_MS);
    return () => {
      clearTimeout(timer);
      loading.abort();
    };
  }, [audition, line.id, recipe, revision, unsaved]);
  return audition;
}
