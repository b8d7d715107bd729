import { FileAudio, FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from '../ui/Button.tsx';
import { DeliveryDialog } from './DeliveryDialog.tsx';
import { useDelivery } from './use-delivery.ts';

export function DeliveriesCard(): JSX.Element {
  const { busy, preview, setPreview, choose, add } = useDelivery();
  return (
    <section className="card stack">
      <div className="row">
        <h2 className="grow">Recordings sent as files</h2>
        <Button icon={FolderOpen} disabled={busy} onClick={() => void choose('folder')}>
          Add a folder
        </Button>
        <Button icon={FileAudio} disabled={busy} onClick={() => void choose('files')}>
          Add a zip or files
        </Button>
      </div>
      <p className="muted">
        Files are matched to lines by name: the one on the actor's sheet, the line's ID or the
        game's own. You see the matches first, and nothing is added twice.
      </p>
      {preview && (
        <DeliveryDialog preview={preview} onChange={setPreview} onAdd={() => void add(preview)} />
      )}
    </section>
  );
}
