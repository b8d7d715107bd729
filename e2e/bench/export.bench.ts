import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { runFfmpeg } from '../../electron/audio/ffmpeg.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { cuebooth, reportMemory, scratch, secondsOf } from './measure.ts';
import { report } from './report.ts';
import { speechTakes } from './speech.ts';

const TAKES = 2000;
/** `loudnorm` is so slow that it runs on this many, and its time is scaled up. */
const LOUDNORM_SAMPLE = 200;
const BARE_BATCH = 50;
const VORBIS = ['-ar', '44100', '-c:a', 'libvorbis', '-q:a', '5'];

async function onEveryCore(commands: string[][]): Promise<void> {
  const waiting = [...commands];
  const core = async () => {
    for (let args = waiting.pop(); args; args = waiting.pop())
      await runFfmpeg(args, { cwd: scratch });
  };
  await Promise.all(Array.from({ length: availableParallelism() }, core));
}

function audioFiles(): Map<string, string> {
  const paths = readdirSync(join(scratch, 'mod'), { recursive: true, encoding: 'utf8' });
  const identity = (path: string) => {
    const { ino, mtimeMs } = statSync(join(scratch, 'mod', path));
    return `${ino} ${mtimeMs}`;
  };
  return new Map(
    paths
      .filter((path) => !path.startsWith('.') && /\.\w+$/.test(path))
      .map((path) => [path, identity(path)]),
  );
}

const take = await speechTakes();
const numbers = Array.from({ length: TAKES }, (_, n) => n);
const source = (n: number) => `takes/2_${n}.wav`;
for (const folder of ['takes', 'loudnorm', 'bare']) mkdirSync(join(scratch, folder));
for (const n of numbers) writeFileSync(join(scratch, source(n)), encodeWav(take(n, 4)));
writeFileSync(join(scratch, 'retake.wav'), encodeWav(take(TAKES, 4)));
const messages = numbers.map(
  (n) => `[STRT=9,1]The ferry leaves from pier ${n} when the evening bell has rung.[ENDN]`,
);
writeFileSync(join(scratch, '2.mes'), messages.join(''));
await cuebooth('new', 'project', '--game', 'ff9');
await cuebooth('import', 'project', '2.mes');

const adding = await cuebooth('takes', 'add', 'project', 'takes', '--approve');
const first = await cuebooth('export', 'project', 'mod');
const before = audioFiles();
await cuebooth('takes', 'add', 'project', 'retake.wav', '--line', '2/7', '--approve');
const again = await cuebooth('export', 'project', 'mod');
const rewritten = [...audioFiles()].filter(([path, identity]) => before.get(path) !== identity);

const perFile = numbers
  .slice(0, LOUDNORM_SAMPLE)
  .map((n) => ['-i', source(n), '-af', 'loudnorm=I=-20:TP=-1', ...VORBIS, `loudnorm/${n}.ogg`]);
const loudnorm = ((await secondsOf(() => onEveryCore(perFile))) * TAKES) / LOUDNORM_SAMPLE;
const batches = [...Map.groupBy(numbers, (n) => Math.floor(n / BARE_BATCH)).values()].map(
  (batch) => [
    ...batch.flatMap((n) => ['-i', source(n)]),
    ...batch.flatMap((n, input) => ['-map', String(input), ...VORBIS, `bare/${n}.ogg`]),
  ],
);
const bare = await secondsOf(() => onEveryCore(batches));

const beside = (seconds: number, name: string, baseline: number) =>
  `${seconds.toFixed(1)} s; ${name} ${baseline.toFixed(1)} s`;
report({
  name: 'First export against loudnorm',
  value: loudnorm / first.seconds,
  unit: '× as fast',
  atLeast: 2,
  detail: beside(first.seconds, 'one loudnorm process per file', loudnorm),
});
report({
  name: 'First export against a bare encode',
  value: first.seconds / bare,
  unit: '× the time',
  atMost: 1.5,
  detail: beside(first.seconds, 'Vorbis alone', bare),
});
report({
  name: 'Export after one retake',
  value: (100 * again.seconds) / first.seconds,
  unit: '% of the first',
  atMost: 5,
  detail: beside(again.seconds, 'the first', first.seconds),
});
report({
  name: 'Files rewritten for it',
  value: rewritten.length,
  unit: `of ${before.size}`,
  atMost: 1,
});
report({
  name: `Adding ${TAKES} files`,
  value: adding.seconds / first.seconds,
  unit: '× the first export',
  atMost: 1,
  detail: beside(adding.seconds, 'the first export', first.seconds),
});
reportMemory('adding', adding.megabytes);
reportMemory('exporting', first.megabytes);
