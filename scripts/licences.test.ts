import { expect, test } from 'vitest';
import { scratchFolder } from '../electron/files/scratch.testing.ts';
import { licencesText } from './licences.js';

const manifest = (name: string, more = {}) =>
  JSON.stringify({ name, version: '1.0.0', license: 'MIT', ...more });

test('the list has what is shipped, once each, and nothing else', () => {
  const root = scratchFolder({
    LICENSE: 'Our licence',
    'resources/notices.txt': 'Where the source is',
    'dist/renderer/licences.json': JSON.stringify([
      { name: 'both', version: '1.0.0', identifier: 'MIT', text: 'Terms of both' },
      { name: 'font', version: '2.0.0', identifier: 'OFL-1.1', text: 'Terms of the font' },
    ]),
    'package-lock.json': JSON.stringify({
      packages: {
        '': {},
        'node_modules/both': {},
        'node_modules/both/node_modules/bare': {},
        'node_modules/ffmpeg-static': { optional: true },
        'node_modules/for-another-system': { optional: true },
        'node_modules/linter': { dev: true },
        'node_modules/node': {},
        'node_modules/terse': {},
      },
    }),
    'node_modules/both/package.json': manifest('both'),
    'node_modules/both/node_modules/bare/package.json': manifest('bare', { author: 'A team' }),
    'node_modules/ffmpeg-static/package.json': manifest('ffmpeg-static', { license: 'GPL-3.0' }),
    'node_modules/ffmpeg-static/ffmpeg.exe.README': 'How it was built\r\n',
    'node_modules/terse/package.json': manifest('terse'),
    'node_modules/terse/README.md': '# Usage\n\nCall it.\n\n#### LICENSE\n\nTerms of terse',
    'node_modules/linter/package.json': manifest('linter'),
    'node_modules/node/package.json': manifest('node'),
  });
  expect(licencesText(root).match(/^[^=\n].*/gm)).toEqual([
    'Where the source is',
    'Our licence',
    'bare 1.0.0 (MIT)',
    'By A team. The package has no licence file.',
    'both 1.0.0 (MIT)',
    'Terms of both',
    'ffmpeg-static 1.0.0 (GPL-3.0)',
    'How it was built',
    'font 2.0.0 (OFL-1.1)',
    'Terms of the font',
    'terse 1.0.0 (MIT)',
    'Terms of terse',
  ]);
});
