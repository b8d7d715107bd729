import { create } from 'zustand';
import type { ExportReport, ExportRequest } from '../../shared/api/export.ts';
import { messageOf } from '../../shared/refusal.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';

interface ExportState extends Omit<ExportRequest, 'folder'> {
  /** Null until the user changes the folder that the core suggests. */
  folder: string | null;
  running: boolean;
  report: ExportReport | null;
  failure: string | null;
}

/** Outside React, because an export goes on while the user records. */
export const useExport = create<ExportState>(() => ({
  folder: null,
  includeUnreviewed: false,
  zip: false,
  running: false,
  report: null,
  failure: null,
}));

export async function runExport(folder: string): Promise<void> {
  const { includeUnreviewed, zip } = useExport.getState();
  useExport.setState({ running: true, report: null, failure: null });
  try {
    const ticket = await call('export.run', { folder, includeUnreviewed, zip });
    useExport.setState({ report: await resultOf(ticket) });
  } catch (error) {
    useExport.setState({ failure: messageOf(error) });
  } finally {
    useExport.setState({ running: false });
  }
}
