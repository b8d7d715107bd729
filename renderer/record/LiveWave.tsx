import { useRef, type JSX } from 'react';
import type { Recording } from '../capture/recording.ts';
import { themeColour } from '../editor/theme-colour.ts';
import { useFrame } from './use-frame.ts';

/** The waveform grows until it fills the width, and then scrolls. */
const SECONDS_SHOWN = 8;

function draw(canvas: HTMLCanvasElement, { chunks, seconds }: Recording): void {
  const width = (canvas.width = canvas.clientWidth * devicePixelRatio);
  const height = (canvas.height = canvas.clientHeight * devicePixelRatio);
  const context = canvas.getContext('2d');
  if (!context) return;
  context.fillStyle = themeColour('--bad');
  let right = width * Math.min(1, seconds / SECONDS_SHOWN);
  for (let index = chunks.length - 1; right > 0; index--) {
    const chunk = chunks[index];
    if (!chunk) break;
    const span = (width * chunk.frames) / chunk.sampleRate / SECONDS_SHOWN;
    const reach = Math.max(1, Math.min(1, chunk.peak) * height);
    right -= span;
    context.fillRect(Math.floor(right), (height - reach) / 2, Math.ceil(span), reach);
  }
}

export function LiveWave({ recording }: { recording: Recording }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const clock = useRef<HTMLSpanElement>(null);
  useFrame(() => {
    if (canvas.current) draw(canvas.current, recording);
    if (clock.current) clock.current.textContent = `${recording.seconds.toFixed(1)} s`;
  });
  return (
    <div className="take-player">
      <div className="row live-head">
        <strong role="status">Recording</strong>
        <span ref={clock} className="muted figure" role="timer" />
      </div>
      <canvas ref={canvas} className="wave" role="img" aria-label="Live waveform" />
    </div>
  );
}
