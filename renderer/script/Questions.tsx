import type { JSX } from 'react';
import type { ImportQuestion } from '../../shared/games/game.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { answerImport } from './run-import.ts';

/** What the import would not guess. An answer imports the same files again. */
export function Questions({ questions }: { questions: ImportQuestion[] }): JSX.Element {
  return (
    <>
      {questions.map(({ id, file, question, choices }) => (
        <Notice key={id} tone="warning">
          <div className="stack">
            <p>{question}</p>
            <code className="muted">{file}</code>
            {choices.map(({ value, label }) => (
              <div key={value} className="row">
                <span className="grow">{label}</span>
                <Button
                  aria-label={`Choose: ${label}`}
                  onClick={() => void answerImport(id, value)}
                >
                  Choose
                </Button>
              </div>
            ))}
          </div>
        </Notice>
      ))}
    </>
  );
}
