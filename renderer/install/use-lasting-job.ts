import { create } from 'zustand';
import type { JobTicket } from '../../shared/api/jobs.ts';
import { messageOf } from '../../shared/refusal.ts';
import { resultOf } from '../api/jobs.ts';
import { useProject } from '../studio/use-studio.ts';

interface JobState<Form, Report> {
  form: Form;
  running: boolean;
  /** Null too if the job was cancelled. */
  report: Report | null;
  failure: string | null;
}

interface LastingJob<Form, Report> extends JobState<Form, Report> {
  set: (changes: Partial<JobState<Form, Report>>) => void;
  run: (ticket: Promise<JobTicket<Report>>) => void;
}

/** Makes the hook of a form whose job goes on while the user is in another workspace. */
export function lastingJob<Form, Report>(form: Form): () => LastingJob<Form, Report> {
  const blank = { form, running: false, report: null, failure: null };
  const useByProject = create<Record<string, JobState<Form, Report>>>(() => ({}));
  return function useLastingJob() {
    const { folder } = useProject();
    const state = useByProject((all) => all[folder]) ?? blank;
    const set: LastingJob<Form, Report>['set'] = (changes) =>
      useByProject.setState((all) => ({ [folder]: { ...blank, ...all[folder], ...changes } }));
    const run: LastingJob<Form, Report>['run'] = (ticket) => {
      set({ running: true, report: null, failure: null });
      ticket.then(resultOf).then(
        (report) => set({ running: false, report }),
        (error: unknown) => set({ running: false, failure: messageOf(error) }),
      );
    };
    return { ...state, set, run };
  };
}
