import { create } from 'zustand';
import type { FileChoice } from '../../shared/api/files.ts';
import type { ImportReport, ImportRequest } from '../../shared/api/script.ts';
import { messageOf } from '../../shared/refusal.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { closeDialog } from '../studio/view.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { attempt } from '../ui/toasts.ts';

interface ImportState {
  request: ImportRequest;
  running: boolean;
  report: ImportReport | null;
  failure: string | null;
}

/** Outside React, because an import goes on while the user is in another workspace. */
export const useImport = create<ImportState>(() => ({
  request: { paths: [], answers: {} },
  running: false,
  report: null,
  failure: null,
}));

async function run(request: ImportRequest): Promise<void> {
  closeDialog();
  useImport.setState({ request, running: true, report: null, failure: null });
  try {
    useImport.setState({ report: await resultOf(await call('script.import', request)) });
  } catch (error) {
    useImport.setState({ failure: messageOf(error) });
  } finally {
    useImport.setState({ running: false });
  }
}

export async function runImport(kind: FileChoice['kind']): Promise<void> {
  const paths = await attempt(chooseFiles({ title: 'Choose what to import', kind }));
  if (paths?.length) await run({ paths, answers: {} });
}

export function answerImport(question: string, answer: string): Promise<void> {
  const { paths, answers } = useImport.getState().request;
  return run({ paths, answers: { ...answers, [question]: answer } });
}
