import { expect, test } from 'vitest';
import { importFiles, PIP } from '../script.testing.ts';

test.each(['"$h', '„ “', '«»', '「」'])(
  'a box of only %s keeps its index and is no line',
  (box) => {
    const { lines } = importFiles({ [PIP]: { Mon: `${box}#$b#"..."#$b#...` } });
    expect(lines.map(({ address, text }) => [address.index, text])).toEqual([
      [1, '"..."'],
      [2, '...'],
    ]);
  },
);
