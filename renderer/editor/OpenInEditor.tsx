import { SquareArrowOutUpRight } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { AudioEditor } from '../../shared/api/studio.ts';
import { call } from '../api/client.ts';
import { useCall } from '../api/queries.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { prefer, useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { attempt, show } from '../ui/toasts.ts';
import { EditorChoice, FOLDER_ONLY } from './EditorChoice.tsx';

const TITLE = 'Open in my audio editor';

function FirstTimeDialog(props: { onChosen: () => void; onClose: () => void }): JSX.Element {
  const installed = useCall('editor.installed', {}).data;
  const [choice, setChoice] = useState<AudioEditor | null>(null);
  const audioEditor = choice ?? installed?.[0] ?? FOLDER_ONLY;
  return (
    <Dialog
      title={TITLE}
      onClose={props.onClose}
      onSubmit={() => {
        props.onClose();
        void prefer({ audioEditor }).then(props.onChosen);
      }}
      actions={
        <>
          <Button onClick={props.onClose}>Cancel</Button>
          <Button look="primary" type="submit" disabled={!installed}>
            Open
          </Button>
        </>
      }
    >
      <p>
        Cuebooth puts a copy of the take in the project’s <strong>editing</strong> folder. Save it
        there, and it comes back as a new take. The original stays as it is.
      </p>
      <EditorChoice value={audioEditor} onChange={setChoice} />
      <p className="muted small">
        In Audacity, use Export Audio and choose that folder. You can change the editor in Settings.
      </p>
    </Dialog>
  );
}

export function OpenInEditor({ line, take }: { line: string; take: string }): JSX.Element {
  const { audioEditor } = useStudio().preferences;
  const [asking, setAsking] = useState(false);
  const open = async (): Promise<void> => {
    const folder = await attempt(call('editor.open', { line, take }));
    if (folder === undefined) return;
    show({
      tone: 'info',
      message: `Save or export into ${folder}, and it comes back as a new take.`,
    });
  };
  const begin = (): void => (audioEditor ? void open() : setAsking(true));
  useKeys({ openInEditor: begin });
  return (
    <>
      <Button
        look="quiet"
        icon={SquareArrowOutUpRight}
        label={TITLE}
        shortcut={useKeyMap().openInEditor}
        onClick={begin}
      />
      {asking && <FirstTimeDialog onChosen={() => void open()} onClose={() => setAsking(false)} />}
    </>
  );
}
