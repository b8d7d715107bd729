import { Volume2 } from 'lucide-react';
import { useId, useRef, type JSX, type KeyboardEvent } from 'react';
import { withFade } from '../../shared/audio/edit-operations.ts';
import { editedDuration, levelOffset } from '../../shared/audio/edit.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import type { Editing } from './use-editing.ts';
import './LevelsPopover.css';

/** Seconds. Longer fades are drawn on the waveform. */
const FADE_RANGE = 2;

export function decibels(value: number): string {
  return `${value > 0 ? '+' : value < 0 ? '−' : ''}${Math.abs(value)} dB`;
}

interface SliderProps {
  label: string;
  hint?: string;
  min: number;
  max: number;
  step: number;
  value: number;
  format: (value: number) => string;
  onInput: (value: number) => void;
  onDone: () => void;
}

function Slider({ label, hint, format, onInput, onDone, ...range }: SliderProps): JSX.Element {
  const id = useId();
  return (
    <>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        {...range}
        aria-valuetext={format(range.value)}
        aria-describedby={hint && `${id}-hint`}
        onChange={({ target }) => onInput(target.valueAsNumber)}
        onPointerUp={onDone}
        onKeyUp={onDone}
        onBlur={onDone}
      />
      <span className="figure">{format(range.value)}</span>
      {hint && (
        <p id={`${id}-hint`} className="muted small">
          {hint}
        </p>
      )}
    </>
  );
}

/** In here the arrows move a slider, not to another line or take. */
function keepSliderKeys(event: KeyboardEvent): void {
  if (/^(Arrow|Home|End|Page|Escape)/.test(event.key)) event.stopPropagation();
}

export function LevelsPopover({ editing: { edit, lineLevel } }: { editing: Editing }): JSX.Element {
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);
  const keys = useKeyMap();
  useKeys({ levels: () => popover.current?.togglePopover() });
  const level = {
    min: levelOffset.minValue ?? 0,
    max: levelOffset.maxValue ?? 0,
    step: 0.5,
    format: decibels,
  };
  const fadeSlider = (label: string, fade: 'fadeIn' | 'fadeOut'): JSX.Element => (
    <Slider
      label={label}
      min={0}
      max={Math.min(FADE_RANGE, editedDuration(edit.value))}
      step={0.01}
      value={edit.value[fade]}
      format={(seconds) => `${seconds.toFixed(2)} s`}
      onInput={(seconds) => edit.preview(withFade(edit.value, fade, seconds))}
      onDone={() => edit.commit('the fade')}
    />
  );
  return (
    <>
      <Button
        look="quiet"
        className="levels-button"
        icon={Volume2}
        label="Level and fades"
        shortcut={keys.levels}
        popoverTarget={id}
      />
      <div
        ref={popover}
        id={id}
        popover="auto"
        className="levels-popover"
        role="group"
        aria-label="Level and fades"
        onKeyDown={keepSliderKeys}
        onToggle={({ newState }) =>
          newState === 'open' && popover.current?.querySelector('input')?.focus()
        }
      >
        <h3 className="eyebrow">This take only</h3>
        <Slider
          label="Gain"
          hint="Takes are levelled for you. Use this if one still sounds too loud or too quiet."
          {...level}
          value={edit.value.gain}
          onInput={(gain) => edit.preview({ ...edit.value, gain })}
          onDone={() => edit.commit('the gain')}
        />
        {fadeSlider('Fade in', 'fadeIn')}
        {fadeSlider('Fade out', 'fadeOut')}
        <h3 className="eyebrow">Every take of this line</h3>
        <Slider
          label="Line level"
          hint="Lower for a whisper, higher for a shout. It stays when the line is recorded again."
          {...level}
          value={lineLevel.value}
          onInput={lineLevel.preview}
          onDone={() => lineLevel.commit('the line level')}
        />
      </div>
    </>
  );
}
