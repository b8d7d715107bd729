import { X } from 'lucide-react';
import type { JSX } from 'react';
import type { DeliveredFile } from '../../shared/api/deliveries.ts';
import { Button } from '../ui/Button.tsx';
import { Fold } from '../ui/Fold.tsx';
import { LongList } from '../ui/LongList.tsx';
import { LineLabel } from './LineLabel.tsx';
import { destinationOf, type Preview } from './use-delivery.ts';

interface Props {
  title: string;
  open: boolean;
  files: DeliveredFile[];
  preview: Preview;
  onPlace: (file: DeliveredFile) => void;
  onLeaveOut: (file: DeliveredFile) => void;
}

/** The row already shows which file it is. */
function causeOf({ file, problem }: DeliveredFile): string {
  return problem?.replace(`${file} `, 'It ') ?? 'Left out.';
}

export function FileGroup(props: Props): JSX.Element {
  const { title, open, files, preview, onPlace, onLeaveOut } = props;
  return (
    <Fold title={title} amount={files.length} open={open}>
      <LongList label={title} className="delivery-group" items={files}>
        {(file) => {
          const line = destinationOf(preview, file);
          const cut = file.name.lastIndexOf('/') + 1;
          return (
            <li key={file.file} className="row">
              <span className="delivery-file" title={file.file}>
                <span className="clip">{file.name.slice(cut)}</span>
                <span className="clip muted small">{file.name.slice(0, cut)}</span>
              </span>
              {line ? (
                <LineLabel line={line} />
              ) : (
                <span className="grow muted small">{causeOf(file)}</span>
              )}
              {(file.outcome === 'new' || file.outcome === 'unplaced') && (
                <>
                  <Button look={line ? 'quiet' : undefined} onClick={() => onPlace(file)}>
                    {line ? 'Change' : 'Choose a line'}
                  </Button>
                  {line && (
                    <Button
                      look="quiet"
                      icon={X}
                      label="Leave out"
                      onClick={() => onLeaveOut(file)}
                    />
                  )}
                </>
              )}
            </li>
          );
        }}
      </LongList>
    </Fold>
  );
}
