import type { JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { count } from '../../shared/text/count.ts';
import { wordDiff } from '../../shared/text/word-diff.ts';
import { useProject } from '../studio/use-studio.ts';
import { pick } from '../takes/take-actions.ts';
import { Button } from '../ui/Button.tsx';
import './ChangedWords.css';

const TAGS = { same: 'span', removed: 'del', added: 'ins' } as const;

interface Props {
  line: LineDetail;
  disabled?: boolean;
  onRecordAgain: () => void;
}

/** How the line's words differ from those that its picked take was read against. */
export function ChangedWords({ line, disabled, onRecordAgain }: Props): JSX.Element | null {
  const { language } = useProject();
  const take = line.takes.find(({ id }) => id === line.take);
  if (line.status !== 'changed' || !take) return null;
  return (
    <div className="changed-words" role="group" aria-label="Changed since it was recorded">
      <p lang={language.tag}>
        {wordDiff(take.text, line.text).map(({ kind, text }, index) => {
          const Tag = TAGS[kind];
          return <Tag key={index}>{text}</Tag>;
        })}
      </p>
      <div className="row wrap">
        <Button disabled={disabled} onClick={() => void pick(line, take)}>
          Keep the take
        </Button>
        <Button disabled={disabled} onClick={onRecordAgain}>
          Record again
        </Button>
        <span className="muted small">
          {line.stillReadThatWay > 0
            ? `Keeping it here takes it from ${count(line.stillReadThatWay, 'line')} with the old words.`
            : 'The words changed after it was recorded.'}
        </span>
      </div>
    </div>
  );
}
