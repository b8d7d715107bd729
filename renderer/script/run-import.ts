import { create } from 'zustand';
import type { FileChoice } from '../../shared/api/files.ts';
import type { ImportReport } from '../../shared/api/script.ts';
import { messageOf } from '../../shared/refusal.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { closeDialog } from '../studio/view.ts';
import { chooseFiles } from '../ui/choose-files.ts';

interface ImportState {
  running: boolean;
  report: ImportReport | null;
  failure: string | null;
}

/** Outside React, because an import goes on while the user is in another workspace. */
export const useImport = create<ImportState>(() => ({
  running: false,
  report: null,
  failure: null,
}));

export async function runImport(kind: FileChoice['kind']): Promise<void> {
  try {
    const paths = await chooseFiles({ title: 'Where is the script?', kind });
    if (paths.length === 0) return;
    closeDialog();
    useImport.setState({ running: true, report: null, failure: null });
    useImport.setState({ report: await resultOf(await call('script.import', { paths })) });
  } catch (error) {
    closeDialog();
    useImport.setState({ failure: messageOf(error) });
  } finally {
    useImport.setState({ running: false });
  }
}
