import { useEffect, useEffectEvent, useState } from 'react';
import type WaveSurfer from 'wavesurfer.js';
import type { Audition } from './audition.ts';

const MAX_PIXELS_PER_SECOND = 8000;
/** Pixels of wheel travel that double the zoom. */
const WHEEL_OCTAVE = 200;

export interface Zoom {
  canZoomIn: boolean;
  canZoomOut: boolean;
  /** The cursor stays where it is on screen. */
  by: (factor: number) => void;
}

function pixelsPerSecond(wavesurfer: WaveSurfer): number {
  return wavesurfer.getWrapper().clientWidth / wavesurfer.getDuration();
}

/** Turns the page when `time` is out of sight. */
function reveal(wavesurfer: WaveSurfer, time: number): void {
  const x = time * pixelsPerSecond(wavesurfer);
  const [left, width] = [wavesurfer.getScroll(), wavesurfer.getWidth()];
  if (x < left || x > left + width) wavesurfer.setScroll(x - width / 10);
}

/** Zooms by call and by Ctrl+wheel, scrolls by wheel, and keeps a moving cursor in sight. */
export function useZoom(wavesurfer: WaveSurfer | undefined, audition: Audition): Zoom {
  const [zoomed, setZoomed] = useState<{ wavesurfer: WaveSurfer; scale: number } | null>(null);
  const scale = zoomed?.wavesurfer === wavesurfer ? (zoomed?.scale ?? 0) : 0;

  /** `x` is the place in the view that stays still. */
  const zoomAround = (view: WaveSurfer, x: number, factor: number): void => {
    const before = pixelsPerSecond(view);
    const time = (view.getScroll() + x) / before;
    const wanted = Math.min(MAX_PIXELS_PER_SECOND, before * factor);
    const next = wanted * view.getDuration() > view.getWidth() * 1.01 ? wanted : 0;
    view.zoom(next);
    view.setScroll(time * next - x);
    setZoomed({ wavesurfer: view, scale: next });
  };
  const onWheel = useEffectEvent((view: WaveSurfer, event: WheelEvent) => {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) {
      const x = event.clientX - view.getWrapper().getBoundingClientRect().left - view.getScroll();
      zoomAround(view, x, 2 ** (-event.deltaY / WHEEL_OCTAVE));
    } else view.setScroll(view.getScroll() + event.deltaX + event.deltaY);
  });
  useEffect(() => {
    if (!wavesurfer) return undefined;
    const wrapper = wavesurfer.getWrapper();
    const listener = (event: WheelEvent): void => onWheel(wavesurfer, event);
    wrapper.addEventListener('wheel', listener, { passive: false });
    const unsubscribe = audition.state.subscribe(({ cursor }, before) => {
      if (cursor !== null && cursor !== before.cursor) reveal(wavesurfer, cursor);
    });
    return () => {
      wrapper.removeEventListener('wheel', listener);
      unsubscribe();
    };
  }, [wavesurfer, audition]);

  return {
    canZoomIn: wavesurfer !== undefined && scale < MAX_PIXELS_PER_SECOND,
    canZoomOut: scale > 0,
    by(factor) {
      if (!wavesurfer) return;
      const { cursor } = audition.state.getState();
      const x = (cursor ?? -1) * pixelsPerSecond(wavesurfer) - wavesurfer.getScroll();
      const width = wavesurfer.getWidth();
      zoomAround(wavesurfer, x >= 0 && x <= width ? x : width / 2, factor);
    },
  };
}
