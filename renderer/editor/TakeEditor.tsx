import { Pause, Play, RotateCcw, Scissors, Undo2, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useImperativeHandle, useRef, type JSX, type Ref } from 'react';
import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import { editedDuration } from '../../shared/audio/edit.ts';
import { CORE_GONE } from '../api/client.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { Audition } from './audition.ts';
import { decibels, LevelsPopover } from './LevelsPopover.tsx';
import { Marks } from './Marks.tsx';
import { OpenInEditor } from './OpenInEditor.tsx';
import { useEditingKeys } from './use-editing-keys.ts';
import { useEditing } from './use-editing.ts';
import { useWavesurfer } from './use-wavesurfer.ts';
import { useZoom } from './use-zoom.ts';
import './TakeEditor.css';

function PlayButton({ audition }: { audition: Audition }): JSX.Element {
  const playing = useStore(audition.state, (state) => state.playing);
  const ready = useStore(audition.state, (state) => state.ready);
  const toggle = (): void => (playing ? audition.pause() : audition.play());
  useKeys({ play: toggle });
  return (
    <Button
      className="play-button"
      icon={playing ? Pause : Play}
      shortcut={useKeyMap().play}
      disabled={!ready}
      onClick={toggle}
    >
      {playing ? 'Pause' : 'Play'}
    </Button>
  );
}

interface Props {
  line: LineDetail;
  take: TakeView;
  /** Such as "Take 2". */
  title: string;
  autoPlay: boolean;
  /** For whoever needs its cursor, or to know when it has ended. */
  ref?: Ref<Audition>;
}

/** Plays and edits a take. Give it the take's ID as its key. */
export function TakeEditor({ line, take, title, autoPlay, ref }: Props): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const keys = useKeyMap();
  const editing = useEditing(line, take);
  const { audition, edit, lineLevel, selection, selectionIsOut } = editing;
  const { drawing, failure: drawingFailure } = useWavesurfer(container, take, audition);
  const failure = useStore(audition.state, (state) => state.failure) ?? drawingFailure;
  const zoom = useZoom(drawing?.wavesurfer, audition);
  useImperativeHandle(ref, () => audition, [audition]);
  useEditingKeys(editing);
  useKeys({ zoomIn: () => zoom.by(2), zoomOut: () => zoom.by(0.5) });
  useEffect(() => {
    if (autoPlay) audition.play();
  }, [autoPlay, audition]);

  return (
    <div className="take-player" role="group" aria-label="Editor">
      <div className="row">
        <PlayButton audition={audition} />
        <strong className="figure">{title}</strong>
        <span className="muted figure">{editedDuration(edit.value).toFixed(2)} s</span>
        {edit.value.gain !== 0 && (
          <span className="chip figure clip">Gain {decibels(edit.value.gain)}</span>
        )}
        {lineLevel.value !== 0 && (
          <span className="chip figure clip">Line level {decibels(lineLevel.value)}</span>
        )}
        <span className="grow" />
        {selection && (
          <Button
            icon={selectionIsOut ? Undo2 : Scissors}
            shortcut={keys.cut}
            onClick={editing.cutOrRestore}
          >
            {selectionIsOut ? 'Restore' : 'Cut out'}
          </Button>
        )}
        <div className="row editor-tools">
          {take.edited && (
            <Button
              look="quiet"
              icon={RotateCcw}
              label="Reset to the automatic trim"
              shortcut={keys.resetEdit}
              onClick={editing.reset}
            />
          )}
          <Button
            look="quiet"
            icon={ZoomOut}
            label="Zoom out"
            shortcut={keys.zoomOut}
            disabled={!zoom.canZoomOut}
            onClick={() => zoom.by(0.5)}
          />
          <Button
            look="quiet"
            icon={ZoomIn}
            label="Zoom in"
            shortcut={keys.zoomIn}
            disabled={!zoom.canZoomIn}
            onClick={() => zoom.by(2)}
          />
          <LevelsPopover editing={editing} />
          <OpenInEditor line={line.id} take={take.id} />
        </div>
      </div>
      <div className="wave" role="figure" aria-label={`Waveform of ${title}`}>
        <div ref={container} className="drawing" data-zoomed={zoom.canZoomOut} />
        {drawing &&
          createPortal(<Marks editing={editing} verdict={take.verdict} />, drawing.overlay)}
        {failure && (
          <Notice tone="error">
            <strong>This take cannot be played.</strong>
            {failure !== CORE_GONE && <p className="small">{failure}</p>}
          </Notice>
        )}
      </div>
    </div>
  );
}
