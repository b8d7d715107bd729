import type { Language } from '../game.ts';

/** The part of a code that Content Patcher's `Language` condition takes: `de` for `de-DE`. */
export function shortCode(code: string): string {
  return code.slice(0, 2);
}

function translation(code: string, name: string, legacyEncoding: string): Language {
  const aliases = [shortCode(code), code.toLowerCase().replace('-', '_'), name.toLowerCase()];
  return { code, name, aliases, tag: code, legacyEncoding };
}

export const english: Language = {
  code: 'en',
  name: 'English',
  aliases: ['en-us', 'en-gb', 'english'],
  tag: 'en',
  legacyEncoding: 'windows-1252',
};

export const languages: readonly [Language, ...Language[]] = [
  english,
  translation('de-DE', 'German', 'windows-1252'),
  translation('es-ES', 'Spanish', 'windows-1252'),
  translation('fr-FR', 'French', 'windows-1252'),
  translation('hu-HU', 'Hungarian', 'windows-1250'),
  translation('it-IT', 'Italian', 'windows-1252'),
  translation('ja-JP', 'Japanese', 'shift_jis'),
  translation('ko-KR', 'Korean', 'euc-kr'),
  translation('pt-BR', 'Portuguese', 'windows-1252'),
  translation('ru-RU', 'Russian', 'windows-1251'),
  translation('tr-TR', 'Turkish', 'windows-1254'),
  translation('zh-CN', 'Chinese', 'gbk'),
];
