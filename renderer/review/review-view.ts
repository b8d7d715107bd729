import { create } from 'zustand';
import type { LineFilter } from '../../shared/api/script.ts';
import type { Status } from '../../shared/script/status.ts';
import { useView } from '../studio/view.ts';

export const WITH_A_TAKE: Status[] = ['recorded', 'approved', 'retake', 'changed'];

interface ReviewView {
  /** The folder of the project that the rest is about. */
  project: string | null;
  mode: 'queue' | 'scene';
  filter: LineFilter;
  /** The line at which the queue was left. */
  place: string | null;
  /** The queue moves on without waiting for a verdict. */
  rolling: boolean;
}

/** Where the director is. It outlasts a visit to another workspace. */
export const useReview = create<ReviewView>(() => ({
  project: null,
  mode: 'queue',
  filter: { waiting: true },
  place: null,
  rolling: false,
}));

export function enterProject(project: string): void {
  if (useReview.getState().project === project) return;
  useReview.setState({ ...useReview.getInitialState(), project });
}

export function narrowQueue(changes: LineFilter): void {
  useReview.setState(({ filter }) => ({ filter: { ...filter, ...changes }, place: null }));
}

export function openScene(line: string): void {
  useView.setState({ line });
  useReview.setState({ mode: 'scene' });
}
