import { quoted } from './problems.ts';
import type { Reading } from './scope.ts';
import { hasTokens, type Arguments } from './token-syntax.ts';
import { pickFitting } from './wildcards.ts';

/** True if the text is only what the game shows in place of a missing translation. */
export function isUntranslated(text: string): boolean {
  return /^\(no translation:[^)]*\)$/.test(text);
}

/** The `i18n` token. Null if its key depends on the game in a way that no translation fits. */
export function translate(
  { values: [written = ''], named }: Arguments,
  at: Reading,
): string | null {
  const { translations, problems, budget, language } = at.pack;
  const { texts } = translations;
  const key = hasTokens(written) ? pickFitting(written, texts.keys(), at) : written;
  const found = [key ?? '', ...(named.get('defaultkeys') ?? [])]
    .map((candidate) => texts.get(candidate.toLowerCase()))
    .find((text) => text !== undefined && text !== '');
  const text = found ?? named.get('default')?.join(', ');
  if (text === undefined) {
    if (key !== null && texts.has(key.toLowerCase())) return '';
    const message = `No file in the i18n folder has the text ${quoted(written)}, so there is nothing to record for it. Add it or tell the mod's author.`;
    problems.add('warning', at.place, message);
    return key === null ? null : `(no translation:${key})`;
  }
  if (translations.lacksLanguage) {
    translations.lacksLanguage = false;
    const message = `The pack has no ${language.name} translation, so its default text was imported, as the game would show it. If there is one, put it in the i18n folder and import again.`;
    problems.add('warning', { file: at.place.file }, message);
  }
  let length = text.length;
  return text.replace(/\{\{([ \w.-]+)\}\}/g, (token, name: string) => {
    const value = named.get(name.trim().toLowerCase())?.join(', ') ?? token;
    budget.spendText((length += value.length));
    return value;
  });
}
