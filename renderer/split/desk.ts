import { createStore, type StoreApi } from 'zustand';
import {
  LONGEST_STRETCH,
  type Region,
  type ScriptEntry,
  type SplitReview,
} from '../../shared/api/split-session.ts';
import type { Span } from '../../shared/audio/edit.ts';
import { call, request } from '../api/client.ts';
import { playSound, silence, usePlayback } from '../takes/playback.ts';
import { attempt, show } from '../ui/toasts.ts';
import { peakLevels } from './peak-levels.ts';
import { doubtfulFirst, nextOpen } from './regions.ts';
import { allSaved, saveRegions } from './saving.ts';

const MAX_STEPS = 500;
/** Seconds in view. */
const SPANS = { first: 30, least: 2 };

interface Step {
  regions: Region[];
  selected: number | undefined;
}

interface DeskState extends Step {
  past: Step[];
  future: Step[];
  /** Seconds, once the user has clicked in the waveform. */
  cursor: number | null;
  view: Span;
  /** What was played last. `since` is by `performance.now()`. */
  sounding: (Span & { since: number }) | null;
  inTimeOrder: boolean;
}

/** One long recording under review: what is selected, in view and sounding, and how to undo. */
export class Desk {
  readonly review: SplitReview;
  readonly peaks: Float32Array;
  readonly levels: Float32Array[];
  readonly lines: Map<string | null | undefined, ScriptEntry>;
  readonly state: StoreApi<DeskState>;

  constructor(review: SplitReview, peaks: Float32Array) {
    this.review = review;
    this.peaks = peaks;
    this.levels = peakLevels(peaks);
    this.lines = new Map(review.lines.map((line) => [line.id, line]));
    this.state = createStore<DeskState>(() => ({
      regions: review.regions,
      selected: undefined,
      past: [],
      future: [],
      cursor: null,
      view: { start: 0, end: Math.min(review.duration, SPANS.first) },
      sounding: null,
      inTimeOrder: !review.matched,
    }));
    this.select(doubtfulFirst(review.regions)[0]);
  }

  static async open(id: string): Promise<Desk> {
    await allSaved();
    const review = await call('splits.open', { id });
    const peaks = await (await request(`splits/${id}/peaks`)).arrayBuffer();
    return new Desk(review, new Float32Array(peaks));
  }

  get part(): Region | undefined {
    const { regions, selected } = this.state.getState();
    return regions.find(({ id }) => id === selected);
  }

  select(part: Region | undefined): void {
    if (!part) return;
    this.state.setState({ selected: part.id, cursor: null });
    const { start, end } = this.state.getState().view;
    const span = Math.max(end - start, (part.end - part.start) * 1.2);
    if (part.start < start || part.end > end) this.look((part.start + part.end - span) / 2, span);
  }

  /** Selects a part and plays it. */
  visit(part: Region | undefined): void {
    this.select(part);
    if (part) this.play(part);
  }

  look(from: number, seconds: number): void {
    const { duration } = this.review;
    const span = Math.min(duration, Math.max(SPANS.least, seconds));
    const start = Math.max(0, Math.min(from, duration - span));
    this.state.setState({ view: { start, end: start + span } });
  }

  /** `still` stays where it is on screen. It is the cursor or the selected part, unless given. */
  zoom(factor: number, still?: number): void {
    const { view, cursor } = this.state.getState();
    const { start, end } = this.part ?? view;
    const focus = still ?? cursor ?? (start + end) / 2;
    const time = focus >= view.start && focus <= view.end ? focus : (view.start + view.end) / 2;
    const before = view.end - view.start;
    const span = Math.max(SPANS.least, before / factor);
    this.look(time - ((time - view.start) * span) / before, span);
  }

  play({ start, end: wanted }: Span): void {
    const { id, duration } = this.review;
    const end = Math.min(wanted, duration, start + LONGEST_STRETCH);
    if (end <= start) return;
    const sound = request(`splits/${id}/sound?start=${start}&end=${end}`).then((got) => got.blob());
    const playing = playSound(id, sound);
    const claim = usePlayback.getState().playing;
    this.state.setState({ sounding: null });
    const follow = async (): Promise<void> => {
      await sound;
      if (usePlayback.getState().playing !== claim) return;
      this.state.setState({ sounding: { start, end, since: performance.now() } });
    };
    void attempt(Promise.all([playing, follow()]));
  }

  /** Applies a correction to the selected part. */
  correct(change: (regions: Region[], id: number) => Region[]): boolean {
    const { regions, selected, past } = this.state.getState();
    const changed = selected === undefined ? regions : change(regions, selected);
    if (changed === regions) return false;
    const steps = [...past.slice(-MAX_STEPS), { regions, selected }];
    this.state.setState({ regions: changed, past: steps, future: [] });
    void this.save();
    return true;
  }

  /** Applies a verdict, and moves on to the next part that needs one. */
  settle(change: (regions: Region[], id: number) => Region[]): void {
    const { regions, selected = -1 } = this.state.getState();
    if (!this.correct(change)) return;
    silence();
    this.visit(nextOpen(regions, selected));
  }

  replay(direction: 'undo' | 'redo'): void {
    const [from, to] =
      direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
    const now = this.state.getState();
    const step = now[from].at(-1);
    if (!step) {
      show({ tone: 'info', message: `There is nothing to ${direction} in this split.` });
      return;
    }
    const here = { regions: now.regions, selected: now.selected };
    this.state.setState({ ...step, [from]: now[from].slice(0, -1), [to]: [...now[to], here] });
    this.select(this.part);
    void this.save();
  }

  save(): Promise<void> {
    return saveRegions(this.review.id, this.state.getState().regions);
  }
}
