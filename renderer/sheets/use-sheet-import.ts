import { useState } from 'react';
import type { SheetReport } from '../../shared/api/sheets.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { decide } from '../studio/decisions.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { attempt } from '../ui/toasts.ts';

export interface Preview {
  file: string;
  overrule: boolean;
  report: SheetReport;
}

export interface SheetImport {
  busy: boolean;
  preview: Preview | null;
  choose: () => void;
  setOverrule: (overrule: boolean) => void;
  apply: () => void;
  close: () => void;
}

export function useSheetImport(): SheetImport {
  const [busy, setBusy] = useState(false);
  const [preview, setPreview] = useState<Preview | null>(null);

  function run(work: () => Promise<unknown>): void {
    setBusy(true);
    void attempt(work()).then(() => setBusy(false));
  }

  async function read(file: string | undefined, overrule: boolean): Promise<Preview | null> {
    if (file === undefined) return null;
    const report = await resultOf(await call('sheets.preview', { file, overrule }));
    return report && { file, overrule, report };
  }

  return {
    busy,
    preview,
    choose: () =>
      run(async () => {
        const [file] = await chooseFiles({
          title: 'Choose the sheet',
          kind: 'files',
          startIn: '~/Downloads',
        });
        setPreview(await read(file, false));
      }),
    setOverrule: (overrule) =>
      run(async () => {
        const next = await read(preview?.file, overrule);
        setPreview((shown) => shown && next);
      }),
    apply() {
      if (!preview) return;
      const { file, overrule, report } = preview;
      const done = `Made ${count(report.edits.length, 'change')} from the sheet.`;
      setPreview(null);
      run(() =>
        decide(
          'the import of a sheet',
          'sheets.apply',
          { file, overrule, digest: report.digest },
          done,
        ),
      );
    },
    close: () => setPreview(null),
  };
}
