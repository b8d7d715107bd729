import { useState, type JSX } from 'react';
import {
  describeLessons,
  lessonsIn,
  wantsVoice,
  type MissingLine,
} from '../../shared/api/play-test.ts';
import { allAdditions } from '../../shared/games/log.ts';
import { count } from '../../shared/text/count.ts';
import { decide } from '../studio/decisions.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { LongList } from '../ui/LongList.tsx';
import { MissingRow } from './MissingRow.tsx';

export function MissingLines({ lines }: { lines: MissingLine[] }): JSX.Element {
  const [showSilent, setShowSilent] = useState(false);
  const wanted = lines.filter(wantsVoice);
  const shown = showSilent ? lines : wanted;
  const lessons = lessonsIn(wanted, false);
  const learn = (): void => {
    const done = `Added ${describeLessons(lessons)} to the script.`;
    void decide('adding lines from the log', 'lines.add', allAdditions(lessons), done);
  };
  return (
    <>
      <div className="row missing-head">
        <h2 className="grow">
          {wanted.length > 0
            ? `The game found no voice for ${count(wanted.length, 'line')}`
            : 'No line is missing so far'}
        </h2>
        {wanted.length < lines.length && (
          <Checkbox checked={showSilent} onChange={setShowSilent}>
            Show {lines.length - wanted.length} skipped
          </Checkbox>
        )}
        {lessons.length > 0 && (
          <Button title="The lines that the script lacks, and the advised variants" onClick={learn}>
            Add {describeLessons(lessons)} to the script
          </Button>
        )}
      </div>
      <LongList label="Lines not found" className="missing-lines" items={shown}>
        {(line) => <MissingRow key={line.id} line={line} />}
      </LongList>
    </>
  );
}
