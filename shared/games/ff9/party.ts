import { rowsOf } from '../../text/rows.ts';
import type { Language } from '../game.ts';

/** Names by the game's character number: Zidane is 0 and Beatrix is 11. */
export type PartyNames = ReadonlyMap<number, string>;

const ENGLISH = 'Zidane,Vivi,Dagger,Steiner,Freya,Quina,Eiko,Amarant,Cinna,Marcus,Blank,Beatrix';

const DEFAULT_NAMES: Record<string, string> = {
  JP: 'ジタン,ビビ,ダガー,スタイナー,フライヤ,クイナ,エーコ,サラマンダー,シナ,マーカス,ブランク,ベアトリクス',
  GR: 'Zidane,Vivi,Lili,Steiner,Freya,Quina,Eiko,Mahagon,Cinna,Marcus,Blank,Beatrix',
  FR: 'Djidane,Bibi,Dagga,Steiner,Freyja,Kweena,Eiko,Tarask,Cina,Markus,Frank,Beate',
  IT: 'Gidan,Vivi,Daga,Steiner,Freija,Quina,Eiko,Amarant,Er Cina,Marcus,Blank,Beatrix',
  ES: 'Yitán,Vivi,Daga,Steiner,Freija,Quina,Eiko,Amarant,Cinna,Marcus,Blank,Beatrix',
};

/** The language's default names, as changed by the texts of `DictionaryPatch.txt` files in turn. */
export function partyNames(language: Language, patches: readonly string[]): PartyNames {
  const names = new Map((DEFAULT_NAMES[language.code] ?? ENGLISH).split(',').entries());
  for (const row of rowsOf(patches.join('\n'))) {
    const [command, character = '', code, ...name] = row
      .replace(/\p{Cc}/gu, ' ')
      .trim()
      .split(/\s+/);
    if (command !== 'CharacterDefaultName' || code !== language.code) continue;
    if (/^\d+$/.test(character) && name.length > 0) names.set(Number(character), name.join(' '));
  }
  return names;
}
