import { create } from 'zustand';
import type { MenuCommand, StudioEvent } from '../../shared/api/events.ts';
import type { JobState } from '../../shared/api/jobs.ts';
import { PAGE_ID } from './client.ts';
import { followChange } from './queries.ts';

/** What the core has told this page. */
export const useCore = create<{ connected: boolean; jobs: Record<string, JobState> }>(() => ({
  connected: true,
  jobs: {},
}));

/** Listens to the core for as long as the page lives. The browser reconnects by itself. */
export function connect(onMenu: (command: MenuCommand) => void): void {
  const source = new EventSource(`/api/events?page=${PAGE_ID}`);
  source.onopen = () => useCore.setState({ connected: true });
  source.onerror = () => useCore.setState({ connected: false });
  source.onmessage = ({ data }: MessageEvent<string>) => {
    const event = JSON.parse(data) as StudioEvent;
    if (event.type === 'changed') void followChange();
    else if (event.type === 'menu') onMenu(event.command);
    else useCore.setState(({ jobs }) => ({ jobs: { ...jobs, [event.job.id]: event.job } }));
  };
}
