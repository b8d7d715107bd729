import { X } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { DeliveredFile } from '../../shared/api/deliveries.ts';
import { Button } from '../ui/Button.tsx';
import { LineLabel } from './LineLabel.tsx';
import { destinationOf, type Preview } from './use-delivery.ts';

const PAGE = 100;

interface Props {
  title: string;
  files: DeliveredFile[];
  preview: Preview;
  onPlace: (file: DeliveredFile) => void;
  onLeaveOut: (file: DeliveredFile) => void;
}

/** The row already shows which file it is. */
function causeOf({ file, problem }: DeliveredFile): string {
  return problem?.replace(`${file} `, 'It ') ?? 'Left out.';
}

export function FileGroup({
  title,
  files,
  preview,
  onPlace,
  onLeaveOut,
}: Props): JSX.Element | null {
  const [shown, setShown] = useState(PAGE);
  if (files.length === 0) return null;
  return (
    <section className="delivery-group">
      <h3 className="eyebrow">
        {title}: {files.length.toLocaleString('en-US')}
      </h3>
      <ul className="plain" aria-label={title}>
        {files.slice(0, shown).map((file) => {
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
        })}
      </ul>
      {files.length > shown && (
        <Button look="quiet" onClick={() => setShown(shown + PAGE)}>
          Show more of the other {(files.length - shown).toLocaleString('en-US')}
        </Button>
      )}
    </section>
  );
}
