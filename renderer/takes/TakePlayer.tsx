import { Pause, Play } from 'lucide-react';
import { useEffect, useRef, type JSX } from 'react';
import type { TakeView } from '../../shared/api/takes.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';
import { usePlayback } from './playback.ts';
import { useWavesurfer } from './use-wavesurfer.ts';
import './TakePlayer.css';

interface Props {
  take: TakeView;
  /** Such as "Take 2". */
  title: string;
  autoPlay: boolean;
}

/** Give it the take's ID as its key. */
export function TakePlayer({ take, title, autoPlay }: Props): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const { player, failure } = useWavesurfer(container, take.id);
  const playing = usePlayback((state) => state.playing?.id === take.id);
  const keys = useKeyMap();
  const toggle = (): void => {
    if (player) void attempt(player.playPause());
  };
  useKeys({ play: toggle });
  useEffect(() => {
    if (autoPlay && player) void attempt(player.play());
  }, [autoPlay, player]);
  return (
    <div className="take-player">
      <div className="row">
        <Button
          icon={playing ? Pause : Play}
          shortcut={keys.play}
          disabled={!player}
          onClick={toggle}
        >
          {playing ? 'Pause' : 'Play'}
        </Button>
        <strong>{title}</strong>
        <span className="muted figure">{take.duration.toFixed(1)} s</span>
      </div>
      {failure && <Notice tone="error">{failure}</Notice>}
      <div ref={container} className="wave" role="img" aria-label={`Waveform of ${title}`} />
    </div>
  );
}
