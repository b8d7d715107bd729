import { useEffect, useState } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import { useRecorder } from '../capture/recorder.ts';

interface ShownTake {
  take: TakeView | undefined;
  /** The user asked to hear it. */
  autoPlay: boolean;
  show: (take: TakeView | undefined) => void;
}

/** The take in the player: the one last chosen or recorded on this line, or else the picked one. */
export function useShownTake(line: LineDetail): ShownTake {
  const [choice, setChoice] = useState<{ line: string; take: string; play?: boolean } | null>(null);
  if (choice && choice.line !== line.id) setChoice(null);
  useEffect(
    () =>
      useRecorder.subscribe((now, before) => {
        if (now.lastSaved !== before.lastSaved) setChoice(now.lastSaved);
        else if (now.current !== before.current)
          setChoice((last) => last && { ...last, play: false });
      }),
    [],
  );
  const chosen = line.takes.find(
    // After an accidental tap, the keys must go on acting on the good take.
    ({ id, binned, slip }) => id === choice?.take && !binned && (choice.play === true || !slip),
  );
  return {
    take: chosen ?? line.takes.find(({ id }) => id === line.take),
    autoPlay: chosen !== undefined && choice?.play === true,
    show: (take) => take && setChoice({ line: line.id, take: take.id, play: true }),
  };
}
