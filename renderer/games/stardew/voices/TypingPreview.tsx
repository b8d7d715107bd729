import { Play, Square } from 'lucide-react';
import { useEffect, useId, useState, type JSX, type ReactNode } from 'react';
import { useProject } from '../../../studio/use-studio.ts';
import { silence, usePlayback } from '../../../takes/playback.ts';
import { Button } from '../../../ui/Button.tsx';
import { attempt } from '../../../ui/toasts.ts';
import { playTyping, type TypedBox } from './play-typing.ts';

interface Props extends TypedBox {
  speaker: string | null;
  /** Controls beside the button that plays. */
  children?: ReactNode;
}

/** A dialogue box that types its text out with the voice. */
export function TypingPreview({ speaker, children, ...box }: Props): JSX.Element {
  const { language } = useProject();
  const id = useId();
  const playing = usePlayback((state) => state.playing?.id === id);
  const [letters, setLetters] = useState(0);
  const { text, blips } = box;
  useEffect(
    () => () => {
      if (usePlayback.getState().playing?.id === id) silence();
    },
    [id, text],
  );
  const shown = playing ? letters : text.length;
  return (
    <form
      className="typing-preview"
      aria-label="Preview"
      onSubmit={(event) => {
        event.preventDefault();
        if (playing) silence();
        else void attempt(playTyping(id, box, setLetters));
      }}
    >
      <figure className="dialogue-box">
        {speaker !== null && <figcaption>{speaker}</figcaption>}
        <p lang={language.tag}>
          {text.slice(0, shown)}
          <span className="untyped">{text.slice(shown)}</span>
        </p>
      </figure>
      <div className="row">
        <Button type="submit" look="primary" icon={playing ? Square : Play} disabled={text === ''}>
          {playing ? 'Stop' : 'Hear it'}
        </Button>
        {children}
      </div>
      {blips.length === 0 && (
        <p className="muted small">
          You hear a stand-in for the game’s own typing sound, which Cuebooth does not have.
        </p>
      )}
      {blips.some(({ status }) => status !== 'approved') && (
        <p className="muted small">You also hear blips that are not approved yet.</p>
      )}
    </form>
  );
}
