import { ArrowUp, File, Folder, FolderCheck } from 'lucide-react';
import { useState, type JSX } from 'react';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { Button } from './Button.tsx';
import type { PendingChoice } from './choose-files.ts';
import { Dialog } from './Dialog.tsx';
import { Notice } from './Notice.tsx';
import './FileChooser.css';

const MAX_SHOWN = 2000;
const ICONS = { file: File, folder: Folder, project: FolderCheck };

/** A browser never tells a page where a file is, so the browser door has a chooser of its own. */
export function FileChooser({ choice }: { choice: PendingChoice }): JSX.Element | null {
  const [wanted, setWanted] = useState(choice.startIn ?? '~');
  const [typed, setTyped] = useState<string | null>(null);
  const [chosen, setChosen] = useState<string[]>([]);
  const { data: listing, error, isPlaceholderData } = useCall('files.list', { path: wanted });
  const go = (path: string): void => {
    setWanted(path);
    setTyped(null);
    setChosen([]);
  };
  const toggle = (path: string): void =>
    setChosen(chosen.includes(path) ? chosen.filter((other) => other !== path) : [...chosen, path]);
  const wantsFolder = choice.kind === 'folder';
  const answer = wantsFolder ? (listing && !isPlaceholderData ? [listing.path] : []) : chosen;
  const lost = listing?.exact === false && wanted !== choice.startIn;
  // Otherwise the path would be replaced under the user's first keystrokes.
  if (!listing && !error) return null;

  return (
    <Dialog
      wide
      title={choice.title}
      onClose={() => choice.answer([])}
      onSubmit={() => go(typed ?? wanted)}
      actions={
        <>
          <Button onClick={() => choice.answer([])}>Cancel</Button>
          <Button
            look="primary"
            disabled={answer.length === 0 || typed !== null || (wantsFolder && lost)}
            onClick={() => choice.answer(answer)}
          >
            {wantsFolder ? 'Choose this folder' : `Choose ${count(chosen.length, 'file')}`}
          </Button>
        </>
      }
    >
      <div className="row">
        <Button
          icon={ArrowUp}
          label="Up one folder"
          disabled={!listing?.parent}
          onClick={() => go(listing?.parent ?? wanted)}
        />
        <input
          className="grow"
          aria-label="Path"
          data-autofocus
          spellCheck={false}
          value={typed ?? listing?.path ?? wanted}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit">Go</Button>
      </div>
      {error && <Notice tone="error">{error.message}</Notice>}
      {lost && (
        <Notice tone="warning">
          {wanted} is not a folder. Check the path, or browse from here.
        </Notice>
      )}
      <div className="file-chooser">
        <ul className="plain" aria-label="Places">
          {listing?.places.map(({ name, path }) => (
            <li key={path}>
              <button type="button" onClick={() => go(path)}>
                {name}
              </button>
            </li>
          ))}
        </ul>
        <ul className="plain entries" aria-label="In this folder">
          {listing?.entries.slice(0, MAX_SHOWN).map(({ name, path, kind }) => {
            const Icon = ICONS[kind];
            return (
              <li key={path}>
                <button
                  type="button"
                  disabled={kind === 'file' && wantsFolder}
                  aria-pressed={kind === 'file' ? chosen.includes(path) : undefined}
                  onClick={() => (kind === 'file' ? toggle(path) : go(path))}
                >
                  <Icon aria-hidden />
                  <span className="clip grow">{name}</span>
                  {kind === 'project' && <span className="chip">Cuebooth project</span>}
                  {chosen.includes(path) && <span className="chip">Chosen</span>}
                </button>
              </li>
            );
          })}
          {listing?.entries.length === 0 && <li className="empty muted">This folder is empty.</li>}
          {listing && listing.entries.length > MAX_SHOWN && (
            <li className="empty muted">
              and {count(listing.entries.length - MAX_SHOWN, 'other')}
            </li>
          )}
        </ul>
      </div>
    </Dialog>
  );
}
