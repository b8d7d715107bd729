import type { JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { ListenButton } from '../takes/ListenButton.tsx';
import { useTaking } from './trigger.ts';

/** What an actor may want to hear before reading: the line before, and the character's voice. */
export function Prompts({ line }: { line: LineDetail }): JSX.Element {
  const recording = useTaking();
  const previous = line.before.at(-1);
  const speaker = line.speaker ?? 'the speaker';
  return (
    <div className="row">
      <ListenButton
        command="cue"
        take={recording ? null : (previous?.take ?? null)}
        line={previous?.id}
        title={previous?.take ? 'Hear the line before' : 'The line before has no take yet'}
      >
        Cue
      </ListenButton>
      <ListenButton
        command="reference"
        take={recording ? null : line.reference}
        title={
          line.reference
            ? `Hear how ${speaker} sounds`
            : `Mark a take with its bookmark to make it the reference for ${speaker}`
        }
      >
        Reference
      </ListenButton>
    </div>
  );
}
