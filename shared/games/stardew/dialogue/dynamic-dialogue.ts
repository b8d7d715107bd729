import { assetPath } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import { argumentsOf } from './arguments.ts';
import type { Choice, Chooser } from './choice.ts';

/** `[DynamicDialogue <file> key1/key2 fallback]`, which a mod adds to the game's tags. */
const TAG = /\[DynamicDialogue +([^[\]]*)\]/gi;

export function hasDynamicDialogue(text: string): boolean {
  return text.search(TAG) >= 0;
}

/** The entries that a tag picks among, `key_1`, `key_2` and the fallbacks `key_-1`, with their asset. */
function optionsOf(
  inside: string,
  library: Pick<Library, 'table'>,
): { asset: string; entries: [string, string][]; fallback: string } {
  const [file = '', keys = '', ...fallback] = argumentsOf(inside);
  const asset = library.table(file) ? file : assetPath({ kind: 'dialogue', name: file });
  const stems = new Set(keys.split('/'));
  const entries = [...(library.table(asset) ?? [])].filter(([key]) =>
    stems.has(/^(.*)_-?\d+$/.exec(key)?.[1] ?? '/'),
  );
  return { asset, entries, fallback: fallback.join(' ') };
}

/** The asset and key of every entry that the tags in `text` can pick. */
export function dynamicOptionsIn(
  text: string,
  library: Pick<Library, 'table'>,
): { asset: string; key: string }[] {
  return [...text.matchAll(TAG)].flatMap(([, inside = '']) => {
    const { asset, entries } = optionsOf(inside, library);
    return entries.map(([key]) => ({ asset, key }));
  });
}

export function pickDynamicDialogue(
  text: string,
  library: Pick<Library, 'table'>,
  chooser: Chooser,
): string {
  return text.replace(TAG, (tag, inside: string) => {
    const { entries, fallback } = optionsOf(inside, library);
    const options = entries.map(([key, written]): Choice & { text: string } => {
      // `text`, `condition/text` or `weight/condition/text`
      const [, condition = '', words = ''] =
        /^(?:(?:[\d.]+\/)?([^/]*)\/)?(.*)$/s.exec(written) ?? [];
      const hint =
        condition === '' ? 'Picked at random' : `If the game's condition “${condition}” holds`;
      return { tag: key, hint, branches: true, text: words };
    });
    if (fallback !== '')
      options.push({
        tag: 'fallback',
        hint: 'If no other text applies',
        branches: true,
        text: fallback,
      });
    // Where nothing is found, this is reported like any other missing text.
    return (
      options[chooser.choose(tag, options)]?.text ??
      `[LocalizedText ${argumentsOf(inside).slice(0, 2).join(':')}]`
    );
  });
}
