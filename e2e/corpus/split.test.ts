import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../electron/files/scratch.testing.ts';
import { jobContext } from '../../electron/jobs/job-context.ts';
import { splitTask } from '../../electron/split/split-recording.ts';
import { castScript, gameDialogue } from '../bench/split-corpus.ts';
import { judge, RATE, seeded, writeSession } from '../bench/split-session.ts';
import { speechClips } from './checks-clips.ts';
import { hasCorpus } from './corpus.ts';

describe.skipIf(!hasCorpus)('a real voice', () => {
  test('each take is found whole among 200 lines, and nothing else gets a line', async () => {
    const clips = (await speechClips(RATE)).map(({ text, pcm }) => ({
      text,
      samples: pcm.samples,
    }));
    const random = seeded(1);
    const { lines, read } = castScript(clips.slice(0, 12), gameDialogue(), 200, random);
    const file = join(scratchFolder(), 'long.wav');
    const { truths } = writeSession(file, read(), random);
    const { parts } = await splitTask({ file, lines, language: 'en' }, jobContext());
    const { takes, strays, ...found } = judge(parts, truths);
    expect(Math.min(takes, strays)).toBeGreaterThan(1);
    expect(found).toMatchObject({ right: takes, confidentWrong: 0, straysMatched: 0 });
  });
});
