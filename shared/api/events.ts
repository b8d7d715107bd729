import type { JobState } from './jobs.ts';

export type MenuCommand = 'new-project' | 'open-project' | 'close-project' | 'show-keys';

/** What the core pushes to the page. */
export type StudioEvent =
  /** The open project, or anything in it, has changed. */
  { type: 'changed' } | { type: 'job'; job: JobState } | { type: 'menu'; command: MenuCommand };
