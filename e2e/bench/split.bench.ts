import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { speechClips } from '../corpus/checks-clips.ts';
import { hasCorpus } from '../corpus/corpus.ts';
import { report } from './report.ts';
import { castScript, gameDialogue, manyLines } from './split-corpus.ts';
import { judge, RATE, seeded, writeSession } from './split-session.ts';

if (!hasCorpus) {
  console.log('Skipped: it needs the corpus.');
  process.exit();
}

const clips = (await speechClips(RATE)).map(({ text, pcm }) => ({ text, samples: pcm.samples }));
const dialogue = gameDialogue();
const folder = mkdtempSync(join(tmpdir(), 'cuebooth-split-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

/** Reads through the clips once, and again until the recording has lasted `minutes`. */
function run(seed: number, minutes = 0, size = 500) {
  const random = seeded(seed);
  const { lines, read } = castScript(clips, manyLines(dialogue, size), size, random);
  const said = read();
  const length = () => said.reduce((sum, { samples }) => sum + samples.length / RATE + 1.7, 0);
  while (length() < minutes * 60) said.push(...read());
  const [file, order, result] = ['long.wav', 'order.json', 'result.json'].map((name) =>
    join(folder, name),
  );
  const { truths, seconds } = writeSession(file, said, random);
  writeFileSync(order, JSON.stringify({ file, lines, language: 'en' }));
  execFileSync(process.execPath, [join(import.meta.dirname, 'split-once.ts'), order, result]);
  const { parts, cpu, wall, megabytes } = JSON.parse(readFileSync(result, 'utf8'));
  return { ...judge(parts, truths), seconds, cpu, wall, megabytes };
}

function reportRuns(
  name: string,
  runs: ReturnType<typeof run>[],
  targets?: { right: number; speed: number },
) {
  const sum = (key: keyof (typeof runs)[0]) => runs.reduce((total, each) => total + each[key], 0);
  report({
    name: `${name}: takes whole and on the right line`,
    value: (100 * sum('right')) / sum('takes'),
    unit: '%',
    atLeast: targets?.right,
    detail: `${sum('right')} of ${sum('takes')}; ${sum('straysMatched')} of ${sum('strays')} strays and false starts got a line`,
  });
  report({
    name: `${name}: takes with a word cut off`,
    value: sum('cut'),
    unit: 'takes',
    atMost: 0,
  });
  report({
    name: `${name}: confident matches that are wrong`,
    value: (100 * sum('confidentWrong')) / sum('confident'),
    unit: '%',
    atMost: 1,
    detail: `${sum('confidentWrong')} of ${sum('confident')}`,
  });
  report({
    name: `${name}: speed`,
    value: sum('seconds') / sum('cpu'),
    unit: '× real time',
    atLeast: targets?.speed,
    detail: `${sum('seconds').toFixed(0)} s of sound in ${sum('cpu').toFixed(1)} s of CPU without ffmpeg's, ${sum('wall').toFixed(1)} s on the clock; ${(sum('megabytes') / runs.length).toFixed(0)} MB at most`,
  });
}

/** For a character's 500 lines. A whole game's script is held only to making no mistakes. */
const TARGETS = { right: 95, speed: 30 };

const short = [101, 102, 103].map((seed) => run(seed));
reportRuns('Five minutes, 500 lines', short, TARGETS);
const long = run(104, 180);
reportRuns('Three hours, 500 lines', [long], TARGETS);
// In five minutes the heap has not yet reached the size at which it is collected.
const hour = run(106, 60);
const samples = ((long.seconds - hour.seconds) * RATE * 4) / 2 ** 20;
const growth = long.megabytes - hour.megabytes;
report({
  name: 'Memory that the second and third hour add, against the size of their samples',
  value: (100 * growth) / samples,
  unit: '%',
  atMost: 15,
  detail: `from ${hour.megabytes.toFixed(0)} to ${long.megabytes.toFixed(0)} MB, for ${samples.toFixed(0)} MB of samples`,
});
reportRuns('Five minutes, 30,000 lines', [run(105, 0, 30_000)]);
