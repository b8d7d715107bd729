import { Play, Square } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import type { Command } from '../keys/commands.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { attempt } from '../ui/toasts.ts';
import { listenTo, silence, usePlayback } from './playback.ts';

interface Props {
  /** Null disables the button. */
  take: string | null;
  /** The line whose level it should play at, if not the take's own. */
  line?: string;
  /** The command whose key also works the button. */
  command?: Command;
  title?: string;
  children?: ReactNode;
}

export function ListenButton({ take, line, command, title, children }: Props): JSX.Element {
  const playing = usePlayback((state) => state.playing?.id === take);
  const keys = useKeyMap();
  const toggle = (): void => {
    if (playing) silence();
    else if (take !== null) void attempt(listenTo(take, { line }));
  };
  useKeys(command ? { [command]: toggle } : {});
  return (
    <Button
      icon={playing ? Square : Play}
      label={children ? undefined : playing ? 'Stop' : 'Play'}
      shortcut={command && keys[command]}
      disabled={take === null}
      onClick={toggle}
      {...(title && { title })}
    >
      {children}
    </Button>
  );
}
