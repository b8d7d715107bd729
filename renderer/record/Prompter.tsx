import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type JSX } from 'react';
import type { Prompt } from '../../shared/api/split-session.ts';
import { useHandsFree } from '../capture/hands-free.ts';
import { belongsToControl } from '../keys/key-owner.ts';
import { useKeys } from '../keys/use-keys.ts';
import { NO_SPEAKER } from '../script/Filters.tsx';
import { Spoken } from '../ui/Spoken.tsx';

/** Pixels above the current line, so that the eyes stay in one place. */
const LEAD = 110;
/** What page-turning pedals and presenters send. */
const PAGE_KEYS: Record<string, number | undefined> = { PageDown: 1, PageUp: -1 };

function move(by: number): void {
  useHandsFree.setState(({ running, place }) => ({
    place: Math.max(0, Math.min((running?.prompts.length ?? 1) - 1, place + by)),
  }));
}

function onPageKey(event: KeyboardEvent): void {
  const by = PAGE_KEYS[event.key];
  if (by === undefined || belongsToControl(event, event.key)) return;
  event.preventDefault();
  if (!event.repeat) move(by);
}

/** The script to read down. Its place only helps the reader: the matching does not depend on it. */
export function Prompter({ prompts }: { prompts: Prompt[] }): JSX.Element {
  const place = useHandsFree((handsFree) => handsFree.place);
  const sheet = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const rows = useVirtualizer({
    count: prompts.length,
    estimateSize: () => 110,
    getScrollElement: () => sheet.current,
    overscan: 4,
    paddingStart: LEAD,
    paddingEnd: innerHeight,
    scrollPaddingStart: LEAD,
  });
  useEffect(() => rows.scrollToIndex(place, { align: 'start' }), [rows, place]);
  const [on, back] = [() => move(1), () => move(-1)];
  // A pedal that was set up to record moves on here, and so can never stop the recording.
  useKeys({
    play: on,
    record: on,
    nextTake: on,
    nextLine: on,
    previousTake: back,
    previousLine: back,
  });
  useEffect(() => {
    addEventListener('keydown', onPageKey);
    return () => removeEventListener('keydown', onPageKey);
  }, []);
  return (
    <div ref={sheet} className="prompter" role="region" aria-label="Script" tabIndex={0}>
      <ol className="plain" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const prompt = prompts[index];
          return (
            prompt && (
              <li
                key={prompt.id}
                ref={rows.measureElement}
                data-index={index}
                data-opens-scene={prompt.opensScene && index > 0}
                aria-current={index === place}
                style={{ top: start }}
                onClick={() => useHandsFree.setState({ place: index })}
              >
                {prompt.cue && (
                  <p className="muted">
                    {prompt.cue.speaker && <strong className="says">{prompt.cue.speaker} </strong>}
                    <Spoken line={prompt.cue} />
                  </p>
                )}
                <p className="eyebrow">{prompt.speaker ?? NO_SPEAKER}</p>
                <p className="to-read">
                  <Spoken line={prompt} />
                </p>
              </li>
            )
          );
        })}
      </ol>
    </div>
  );
}
