import { memo, useLayoutEffect, useRef, type JSX } from 'react';
import type { Span } from '../../shared/audio/edit.ts';
import { themeColour } from '../editor/theme-colour.ts';
import { useStudio } from '../studio/use-studio.ts';
import type { Desk } from './desk.ts';
import { peakColumns } from './peak-levels.ts';

function draw(canvas: HTMLCanvasElement, { levels, review }: Desk, { start, end }: Span): void {
  const width = (canvas.width = canvas.clientWidth * devicePixelRatio);
  const height = (canvas.height = canvas.clientHeight * devicePixelRatio);
  const context = canvas.getContext('2d');
  if (!context) return;
  const { peaksPerSecond } = review;
  context.fillStyle = themeColour('--muted');
  peakColumns(levels, start * peaksPerSecond, end * peaksPerSecond, width).forEach((peak, x) => {
    const reach = Math.max(1, Math.round(peak * height));
    context.fillRect(x, Math.round((height - reach) / 2), 1, reach);
  });
}

/**
 * The waveform between two times. It is drawn here because wavesurfer would have to load each new
 * stretch, which lags behind a drag.
 */
export const Wave = memo(function Wave({ desk, start, end }: Span & { desk: Desk }): JSX.Element {
  const { theme } = useStudio().preferences;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return undefined;
    // It also reports once before the next paint, so that is when each new stretch is drawn.
    const observer = new ResizeObserver(() => draw(element, desk, { start, end }));
    observer.observe(element);
    return () => observer.disconnect();
  }, [desk, theme, start, end]);
  return <canvas ref={canvas} className="split-wave" aria-hidden />;
});
