import { useState } from 'react';
import {
  deliverySummary,
  type DeliveredFile,
  type DeliveredLine,
  type DeliveryRequest,
} from '../../shared/api/deliveries.ts';
import type { FileChoice } from '../../shared/api/files.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { attempt, show } from '../ui/toasts.ts';

export interface Preview {
  paths: string[];
  files: DeliveredFile[];
  /** By file: the line that someone gave it, or null if they left it out. */
  given: ReadonlyMap<string, DeliveredLine | null>;
  /** Empty for whoever is cast. */
  actor: string;
  approve: boolean;
}

interface Delivery {
  busy: boolean;
  preview: Preview | null;
  setPreview: (preview: Preview | null) => void;
  choose: (kind: FileChoice['kind']) => Promise<void>;
  add: (preview: Preview) => Promise<void>;
}

/** The line that a file will be added to, if any. */
export function destinationOf({ given }: Preview, file: DeliveredFile): DeliveredLine | null {
  const line = given.get(file.file);
  return line === undefined ? file.line : line;
}

/** A delivery on its way from the file chooser, through the preview, into the project. */
export function useDelivery(): Delivery {
  const [busy, setBusy] = useState(false);
  const [preview, setPreview] = useState<Preview | null>(null);

  const run = async (request: DeliveryRequest): Promise<DeliveredFile[] | null | undefined> => {
    setBusy(true);
    const files = await attempt(call('deliveries.add', request).then(resultOf));
    setBusy(false);
    return files;
  };

  const choose = async (kind: FileChoice['kind']): Promise<void> => {
    const title = `Choose the ${kind === 'folder' ? 'folder of recordings' : 'zip or recordings'}`;
    const paths = (await attempt(chooseFiles({ title, kind, startIn: '~/Downloads' }))) ?? [];
    const files = paths.length > 0 && (await run({ paths, approve: false, dryRun: true }));
    if (files) setPreview({ paths, files, given: new Map(), actor: '', approve: false });
  };

  const add = async (accepted: Preview): Promise<void> => {
    const { paths, actor, approve } = accepted;
    // Known files go along, so that a final take from before is not displaced by an earlier one.
    const chosen = accepted.files.flatMap((file) => {
      const line = destinationOf(accepted, file);
      return line && (file.outcome !== 'known' || file.take !== null)
        ? [{ file: file.file, line: line.id }]
        : [];
    });
    setPreview(null);
    const files = await run({ paths, chosen, actor, approve, dryRun: false });
    // After a failure or a cancel, the lines that were given by hand are still there.
    if (!files) {
      setPreview(accepted);
      return;
    }
    const [problem] = files.flatMap((file) => file.problem ?? []);
    const summary = deliverySummary(files, false);
    show(
      problem
        ? { tone: 'error', message: `${summary} ${problem}` }
        : { tone: 'done', message: summary },
    );
  };

  return { busy, preview, setPreview, choose, add };
}
