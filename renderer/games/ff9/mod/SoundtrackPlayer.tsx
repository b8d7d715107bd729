import { Play } from 'lucide-react';
import { useEffect, useRef, type JSX } from 'react';
import type { Attachment } from '../../../../shared/games/mod-plan.ts';
import { clock } from '../../../split/clock.ts';
import { claimSpeakers, routeToOutput, silence, usePlayback } from '../../../takes/playback.ts';
import { Button } from '../../../ui/Button.tsx';
import { show } from '../../../ui/toasts.ts';

interface Props {
  movie: string;
  sound: Attachment;
}

/**
 * The browser's own player, because nobody listens to minutes of sound without seeking. Only one
 * is open at a time: each holds one of the six connections that the page may have to the core.
 */
export function SoundtrackPlayer({ movie, sound }: Props): JSX.Element {
  const isOpen = usePlayback(({ playing }) => playing?.id === movie);
  const player = useRef<HTMLAudioElement>(null);
  const release = useRef<() => void>(null);
  useEffect(() => () => release.current?.(), []);
  useEffect(() => {
    const audio = player.current;
    // A file that cannot be played is reported by its error event.
    if (audio) void routeToOutput(audio).then(() => audio.play().catch(() => undefined));
  }, [isOpen]);

  if (!isOpen) {
    const open = (): void => {
      release.current = claimSpeakers(movie, () => player.current?.pause());
    };
    return (
      <>
        <span className="muted figure">{clock(sound.duration)}</span>
        <Button icon={Play} label="Play" onClick={open} />
      </>
    );
  }
  return (
    <audio
      ref={player}
      controls
      controlsList="nodownload noplaybackrate"
      aria-label={`Listen to ${movie}`}
      src={`/api/attachments/${movie}/audio?version=${sound.attachment}`}
      onError={() => {
        silence();
        show({
          tone: 'error',
          message: `The sound of ${movie} cannot be played. Attach it again.`,
        });
      }}
    />
  );
}
