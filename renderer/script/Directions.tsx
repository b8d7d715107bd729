import type { JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { decide } from '../studio/decisions.ts';
import { SavedField } from '../ui/SavedField.tsx';

export function LineDirection({ line }: { line: LineDetail }): JSX.Element {
  return (
    <SavedField
      key={line.id}
      label="Direction"
      placeholder="A note for the actor"
      rows={2}
      value={line.note}
      onSave={(note) =>
        decide('the direction', 'lines.decide', { ids: [line.id], ruling: { note: note || null } })
      }
    />
  );
}

export function SceneDirection({ scene, note }: { scene: string; note: string }): JSX.Element {
  return (
    <SavedField
      key={scene}
      label="Scene note"
      placeholder="For everyone who speaks in this scene"
      rows={2}
      value={note}
      onSave={(text) =>
        decide('the scene note', 'scenes.decide', { id: scene, ruling: { note: text || null } })
      }
    />
  );
}
