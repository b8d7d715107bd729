import { Files, FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import { useProject } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Steps } from '../ui/Steps.tsx';
import { runImport, useImport } from './run-import.ts';

/** How to get the script out of the game, and the buttons that bring it in. */
export function ImportGuide(): JSX.Element {
  const { game } = useProject();
  const running = useImport((state) => state.running);
  return (
    <>
      <Steps steps={game.scriptHelp} />
      <div className="row">
        <Button
          look="primary"
          icon={FolderOpen}
          disabled={running}
          onClick={() => void runImport('folder')}
        >
          Import a folder
        </Button>
        <Button icon={Files} disabled={running} onClick={() => void runImport('files')}>
          Import files
        </Button>
        {running && <span role="status">Reading the script…</span>}
      </div>
    </>
  );
}
