import type { JSX } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { ImportGuide } from './ImportGuide.tsx';

export function ImportDialog({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog wide title="Import more of the script" onClose={onClose}>
      <p className="muted">Importing again adds and updates lines. It never removes a take.</p>
      <ImportGuide />
    </Dialog>
  );
}
