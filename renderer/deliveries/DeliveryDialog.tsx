import { useState, type JSX } from 'react';
import type { DeliveredFile, DeliveredLine } from '../../shared/api/deliveries.ts';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { FileGroup } from './FileGroup.tsx';
import { LineChooser } from './LineChooser.tsx';
import { destinationOf, type Preview } from './use-delivery.ts';
import './DeliveryDialog.css';

const GROUPS = [
  ['unplaced', 'Could not be placed'],
  ['bad', 'Could not be read'],
  ['known', 'Already in the project, or repeated'],
  ['new', 'Matched'],
] as const;

/** A longer group starts folded, unless its files can be added. */
const MOST_OPEN = 5;

interface Props {
  preview: Preview;
  /** Null closes the dialog. */
  onChange: (preview: Preview | null) => void;
  onAdd: () => void;
}

export function DeliveryDialog({ preview, onChange, onAdd }: Props): JSX.Element {
  const { files, given, actor, approve } = preview;
  const actors = useCall('cast.overview', {}).data?.actors ?? [];
  const [placing, setPlacing] = useState<DeliveredFile | null>(null);
  const give = ({ file }: DeliveredFile, line: DeliveredLine | null): void => {
    onChange({ ...preview, given: new Map(given).set(file, line) });
    setPlacing(null);
  };
  const close = (): void => onChange(null);
  const adding = files.filter((file) => file.outcome !== 'known' && destinationOf(preview, file));
  return (
    <>
      <Dialog
        wide
        title={`A delivery of ${count(files.length, 'file')}`}
        onClose={close}
        actions={
          <>
            <label className="row">
              Actor
              <input
                list="delivery-actors"
                placeholder="Whoever is cast"
                maxLength={200}
                value={actor}
                onChange={({ target }) => onChange({ ...preview, actor: target.value })}
              />
            </label>
            <datalist id="delivery-actors">
              {actors.map(({ name }) => (
                <option key={name} value={name} />
              ))}
            </datalist>
            <Checkbox checked={approve} onChange={(approve) => onChange({ ...preview, approve })}>
              Approve each line's last take
            </Checkbox>
            <span className="grow" />
            <Button onClick={close}>Cancel</Button>
            <Button look="primary" data-autofocus disabled={adding.length === 0} onClick={onAdd}>
              Add {count(adding.length, 'take')}
            </Button>
          </>
        }
      >
        {files.every(({ outcome }) => outcome === 'known') && (
          <Notice tone="info">The project already has every one of these recordings.</Notice>
        )}
        {GROUPS.map(([outcome, title]) => {
          const group = files.filter((file) => file.outcome === outcome);
          return (
            <FileGroup
              key={outcome}
              title={title}
              open={outcome === 'new' || outcome === 'unplaced' || group.length <= MOST_OPEN}
              files={group}
              preview={preview}
              onPlace={setPlacing}
              onLeaveOut={(file) => give(file, null)}
            />
          );
        })}
      </Dialog>
      {placing && (
        <LineChooser
          file={placing}
          onChoose={(line) => give(placing, line)}
          onClose={() => setPlacing(null)}
        />
      )}
    </>
  );
}
