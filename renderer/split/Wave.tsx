import { memo, useEffect, useRef, type JSX } from 'react';
import WaveSurfer from 'wavesurfer.js';
import { themeColour } from '../editor/theme-colour.ts';
import { useStudio } from '../studio/use-studio.ts';
import type { Desk } from './desk.ts';
import { peaksBetween } from './peak-levels.ts';

/** The share of moments that fit the height, so that one bang does not flatten all the speech. */
const FITTING = 0.995;
const FAINTEST_PEAK = 0.005;

/**
 * Draws the engine's peaks between two times. Only those are given to wavesurfer, so the drawing is
 * as wide as the screen however long the recording and however close the zoom.
 */
export const Wave = memo(function Wave({
  desk,
  start,
  end,
}: {
  desk: Desk;
  start: number;
  end: number;
}): JSX.Element {
  const { theme } = useStudio().preferences;
  const container = useRef<HTMLDivElement>(null);
  const drawing = useRef<WaveSurfer>(null);
  useEffect(() => {
    if (!container.current) return undefined;
    const loud = desk.peaks.toSorted()[Math.floor(desk.peaks.length * FITTING)] ?? 0;
    const colour = themeColour('--muted');
    const wavesurfer = WaveSurfer.create({
      container: container.current,
      cspNonce: document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content,
      height: 'auto',
      barHeight: 0.9 / Math.max(loud, FAINTEST_PEAK),
      waveColor: colour,
      progressColor: colour,
      interact: false,
      cursorWidth: 0,
    });
    drawing.current = wavesurfer;
    return () => wavesurfer.destroy();
  }, [desk, theme]);
  useEffect(() => {
    const { peaksPerSecond } = desk.review;
    const peaks = peaksBetween(desk.levels, start * peaksPerSecond, end * peaksPerSecond);
    if (peaks.length > 0) drawing.current?.load('', [peaks], end - start).catch(() => undefined);
  }, [desk, theme, start, end]);
  return <div ref={container} className="split-wave" aria-hidden />;
});
