import { AudioLines, ScrollText } from 'lucide-react';
import type { JSX } from 'react';
import { useMicrophone } from '../capture/microphone.ts';
import { openDialog } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { attempt } from '../ui/toasts.ts';
import { goHandsFree } from './go-hands-free.ts';
import { useTaking } from './trigger.ts';

/** The two ways to record many lines in one go. */
export function LongWays(): JSX.Element {
  const open = useMicrophone(({ state }) => state === 'open');
  const recording = useTaking();
  return (
    <div className="long-ways">
      <Button
        icon={ScrollText}
        title="Keep the microphone running and read down the script. It is split into takes afterwards."
        disabled={!open || recording}
        onClick={() => void attempt(goHandsFree())}
      >
        Record hands-free
      </Button>
      <Button icon={AudioLines} disabled={recording} onClick={() => openDialog('split')}>
        Split a long recording
      </Button>
    </div>
  );
}
