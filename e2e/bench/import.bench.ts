import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { corpusPath } from '../corpus/corpus.ts';
import { cuebooth, reportMemory, scratch } from './measure.ts';
import { report } from './report.ts';

const FRENCH = corpusPath('ff9/mes-fr-readaptation');
const TEXT = 'FF9_Data/EmbeddedAsset/text/fr';

/** Every zone and battle ten times, under new numbers. */
function tenfold(): string {
  const mod = join(scratch, 'tenfold');
  for (const kind of ['field', 'battle']) {
    mkdirSync(join(mod, TEXT, kind), { recursive: true });
    for (const name of readdirSync(join(FRENCH, TEXT, kind)).filter((each) =>
      /^\d+\.mes$/.test(each),
    )) {
      for (let copy = 0; copy < 10; copy++) {
        copyFileSync(
          join(FRENCH, TEXT, kind, name),
          join(mod, TEXT, kind, `${parseInt(name) + 2000 * copy}.mes`),
        );
      }
    }
  }
  return mod;
}

async function imported(project: string, script: string) {
  await cuebooth('new', project, '--game', 'ff9', '--language', 'fr');
  const run = await cuebooth('import', project, script);
  return {
    ...run,
    detail: `${/[\d,]+ lines/.exec(run.stdout)![0]} in ${run.seconds.toFixed(1)} s`,
  };
}

const once = await imported('once', FRENCH);
const ten = await imported('ten', tenfold());
report({
  name: 'Importing the French script',
  value: once.seconds,
  unit: 's',
  detail: once.detail,
});
report({
  name: 'Ten times the lines',
  value: ten.seconds / once.seconds,
  unit: '× the time',
  atMost: 12,
  detail: ten.detail,
});
reportMemory('importing', once.megabytes);
reportMemory('importing ten times the lines', ten.megabytes);
