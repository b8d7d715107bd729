import { Play, Square } from 'lucide-react';
import type { JSX } from 'react';
import type { TakeView } from '../../shared/api/takes.ts';
import { useKeys } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { attempt } from '../ui/toasts.ts';
import { listenTo, silence, usePlayback } from './playback.ts';

/** With `shortcut`, it also answers the key that plays. */
export function ListenButton({
  take,
  shortcut,
}: {
  take: TakeView;
  shortcut?: string;
}): JSX.Element {
  const playing = usePlayback((state) => state.playing?.id === take.id);
  const toggle = (): void => (playing ? silence() : void attempt(listenTo(take.id)));
  useKeys(shortcut ? { play: toggle } : {});
  return (
    <Button
      icon={playing ? Square : Play}
      label={playing ? 'Stop' : 'Play'}
      shortcut={shortcut}
      onClick={toggle}
    />
  );
}
