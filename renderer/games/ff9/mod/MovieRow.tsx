import { Paperclip, Trash2 } from 'lucide-react';
import type { JSX } from 'react';
import { SOUNDTRACK } from '../../../../shared/games/ff9/cinematics/cinematics.ts';
import { item } from '../../../../shared/games/items.ts';
import type { Attachment } from '../../../../shared/games/mod-plan.ts';
import { Refusal } from '../../../../shared/refusal.ts';
import { call } from '../../../api/client.ts';
import { resultOf } from '../../../api/jobs.ts';
import { Button } from '../../../ui/Button.tsx';
import { chooseFiles } from '../../../ui/choose-files.ts';
import { Notice } from '../../../ui/Notice.tsx';
import { useTask } from '../../../ui/use-task.ts';
import { setItems } from '../../use-items.ts';
import { SoundtrackPlayer } from './SoundtrackPlayer.tsx';

async function attach(movie: string): Promise<void> {
  const [path, another] = await chooseFiles({ title: `Soundtrack of ${movie}`, kind: 'files' });
  if (path === undefined) return;
  if (another !== undefined) throw new Refusal('A movie has one soundtrack. Choose one file.');
  const sound = await resultOf(await call('attachments.keep', { path }));
  if (sound) await setItems(`attaching ${sound.fileName}`, [item(SOUNDTRACK, movie, sound)]);
}

function remove(movie: string, { fileName }: Attachment): void {
  const removal = [item(SOUNDTRACK, movie, null)];
  void setItems(`removing ${fileName}`, removal, `Removed ${fileName} from ${movie}.`);
}

interface Props {
  movie: string;
  sound: Attachment | undefined;
}

export function MovieRow({ movie, sound }: Props): JSX.Element {
  const attaching = useTask(attach);
  return (
    <li aria-label={movie}>
      <div className="row">
        <strong>{movie}</strong>
        <span className={sound ? 'clip grow' : 'muted grow'} title={sound?.fileName}>
          {sound?.fileName ?? 'The game’s own sound'}
        </span>
        {sound && <SoundtrackPlayer key={sound.attachment} movie={movie} sound={sound} />}
        {sound && (
          <Button look="quiet" icon={Trash2} label="Remove" onClick={() => remove(movie, sound)} />
        )}
        <Button
          look="quiet"
          icon={Paperclip}
          disabled={attaching.busy}
          onClick={() => attaching.run(movie)}
        >
          {sound ? 'Replace…' : 'Attach…'}
        </Button>
      </div>
      {attaching.failure && <Notice tone="error">{attaching.failure}</Notice>}
    </li>
  );
}
