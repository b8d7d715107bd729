import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../electron/files/scratch.testing.ts';
import { jobContext } from '../../electron/jobs/job-context.ts';
import { splitTask } from '../../electron/split/split-recording.ts';
import { castScript, gameDialogue } from '../bench/split-corpus.ts';
import { judge, RATE, seeded, writeSession } from '../bench/split-session.ts';
import { decoded } from './checks-clips.ts';
import { corpusPath, hasCorpus } from './corpus.ts';

describe.skipIf(!hasCorpus)('a real voice', () => {
  test('each take is found whole among 200 lines, and nothing else gets a line', async () => {
    const rows = readFileSync(corpusPath('speech', 'transcripts.tsv'), 'utf8').split('\n', 12);
    const clips = await Array.fromAsync(rows, async (row) => {
      const [name, text] = row.split('\t');
      return { text, ...(await decoded(corpusPath('speech', name), RATE)) };
    });
    const random = seeded(1);
    const { lines, read } = castScript(clips, gameDialogue(), 200, random);
    const file = join(scratchFolder(), 'long.wav');
    const { truths } = writeSession(file, read(), random);
    const { parts } = await splitTask({ file, lines, language: 'en' }, jobContext());
    const { takes, strays, ...found } = judge(parts, truths);
    expect(Math.min(takes, strays)).toBeGreaterThan(1);
    expect(found).toMatchObject({ right: takes, confidentWrong: 0, straysMatched: 0 });
  });
});
