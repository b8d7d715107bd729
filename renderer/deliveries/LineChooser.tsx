import { useState, type JSX } from 'react';
import type { DeliveredFile, DeliveredLine } from '../../shared/api/deliveries.ts';
import { useCall } from '../api/queries.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { LineLabel } from './LineLabel.tsx';

const SHOWN = 30;

interface Props {
  file: DeliveredFile;
  onChoose: (line: DeliveredLine) => void;
  onClose: () => void;
}

export function LineChooser({ file, onChoose, onClose }: Props): JSX.Element {
  const [search, setSearch] = useState('');
  const isSearching = search.trim() !== '';
  const { data, isPlaceholderData } = useCall(
    'lines.list',
    isSearching ? { filter: { search }, offset: 0, limit: SHOWN } : null,
  );
  const found = data?.rows.filter(({ status }) => status !== 'unvoiceable');
  const lines = isSearching ? found : file.line ? [file.line] : file.candidates;
  const only = lines?.length === 1 && !isPlaceholderData ? lines[0] : undefined;
  return (
    <Dialog
      wide
      title={`Which line is ${file.name.split('/').at(-1) ?? ''}?`}
      onClose={onClose}
      onSubmit={() => only && onChoose(only)}
    >
      <input
        type="search"
        aria-label="Search the script"
        placeholder="Search by words or ID"
        maxLength={2000}
        data-autofocus
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <ul className="plain delivery-choices" aria-label="Lines to choose from">
        {lines?.map((line) => (
          <li key={line.id}>
            <button type="button" className="row" onClick={() => onChoose(line)}>
              <LineLabel line={line} />
            </button>
          </li>
        ))}
        {lines?.length === 0 && (
          <li className="empty muted">
            {isSearching ? 'No line has these words.' : 'Type a few words of the line.'}
          </li>
        )}
      </ul>
    </Dialog>
  );
}
