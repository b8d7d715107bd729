import { useEffect, useRef, type JSX } from 'react';
import { microphone } from '../capture/microphone.ts';
import './LevelMeter.css';

const FLOOR_DB = -60;
const FALL_DB_PER_SECOND = 30;
const CLIP_LEVEL = 0.99;
const CLIP_SHOWN_SECONDS = 1.5;
const REDRAW_SECONDS = 0.04;

/** Peak level from -60 to 0 dB. It also keeps the microphone open while it is on screen. */
export function LevelMeter(): JSX.Element {
  const meter = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let [level, sinceClip, sinceDrawn] = [FLOOR_DB, Infinity, 0];
    const draw = (): void => {
      sinceDrawn = 0;
      meter.current?.style.setProperty('--level', String(1 - level / FLOOR_DB));
      meter.current?.setAttribute('aria-valuenow', level.toFixed(0));
      meter.current?.toggleAttribute('data-clipping', sinceClip < CLIP_SHOWN_SECONDS);
    };
    return microphone.listen({
      onChunk({ peak, frames, sampleRate }) {
        const seconds = frames / sampleRate;
        const now = Math.min(0, 20 * Math.log10(peak));
        level = Math.max(FLOOR_DB, now, level - FALL_DB_PER_SECOND * seconds);
        sinceClip = peak >= CLIP_LEVEL ? 0 : sinceClip + seconds;
        sinceDrawn += seconds;
        if (sinceDrawn >= REDRAW_SECONDS) draw();
      },
      onEnd() {
        [level, sinceClip] = [FLOOR_DB, Infinity];
        draw();
      },
    });
  }, []);
  return (
    <div
      ref={meter}
      className="level-meter"
      role="meter"
      aria-label="Microphone level in decibels"
      aria-valuemin={FLOOR_DB}
      aria-valuemax={0}
      aria-valuenow={FLOOR_DB}
      title="Aim for your loudest words to land between the two marks"
    >
      <span className="shade" />
      <span className="too-loud">Too loud</span>
    </div>
  );
}
