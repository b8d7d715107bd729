import { useState, type JSX } from 'react';
import { progressOf } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { useProject } from '../studio/use-studio.ts';
import { useView } from '../studio/view.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { splitFiles, splitTarget } from './intake.ts';
import { SplitNotice } from './WaitingSplits.tsx';

/** Asks whose lines a long recording holds, and lists those that are in the project already. */
export function SplitDialog({
  character,
  onClose,
}: {
  character?: string;
  onClose: () => void;
}): JSX.Element {
  const { actor } = useProject();
  const [speaker, setSpeaker] = useState(character ?? useView.getState().filter.speaker ?? null);
  const splits = useCall('splits.list', {}).data ?? [];
  const speakers = (useCall('script.overview', {}).data?.speakers ?? [])
    .flatMap(({ name, tally }) => (name === null ? [] : { name, lines: progressOf(tally).total }))
    .filter(({ lines }) => lines > 0)
    .sort((a, b) => a.name.localeCompare(b.name));
  return (
    <Dialog title="Split a long recording" wide={splits.length > 0} onClose={onClose}>
      <p>
        Cuebooth finds each line in the recording, with its retakes, and leaves out the talk in
        between. You check the result before anything is added.
      </p>
      <Field label="Whose lines does it hold?" hint="One character is quicker and surer than all.">
        {(id) => (
          <select
            id={id}
            data-autofocus
            value={speaker ?? ''}
            onChange={({ target }) => setSpeaker(target.value || null)}
          >
            <option value="">{actor === null ? 'Any character' : 'All my characters'}</option>
            {speakers.map(({ name, lines }) => (
              <option key={name} value={name}>
                {name} ({count(lines, 'line')})
              </option>
            ))}
          </select>
        )}
      </Field>
      <div className="card row" {...splitTarget(speaker)}>
        <FileButton look="primary" onChoose={(files) => void splitFiles(speaker, files)}>
          Choose the file
        </FileButton>
        <span className="muted">or drop it here. It is copied, and never changed.</span>
      </div>
      {splits.length > 0 && <h3 className="eyebrow">Long recordings in this project</h3>}
      {splits.map((split) => (
        <SplitNotice key={split.id} split={split} />
      ))}
    </Dialog>
  );
}
