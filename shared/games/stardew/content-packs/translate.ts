import { explore } from './outcomes.ts';
import { quoted } from './problems.ts';
import type { Reading } from './scope.ts';
import { hasTokens, parseArguments, splitOutsideTokens } from './token-syntax.ts';
import { expand } from './tokens.ts';
import { pickFitting } from './wildcards.ts';

/** True if the text is only what the game shows in place of a missing translation. */
export function isUntranslated(text: string): boolean {
  return /^\(no translation:[^#$]*\)$/.test(text);
}

/** The text for a key. One that needs the running game stands for each key that fits it. */
function lookUp(key: string, at: Reading): string | null {
  const { texts, keysFrom } = at.pack.translations;
  const beginning = key.slice(0, key.indexOf('{{')).toLowerCase();
  const found = hasTokens(key) ? pickFitting(key, keysFrom(beginning), at) : key;
  return texts.get(found?.toLowerCase() ?? '') ?? null;
}

/**
 * Packs chain defaults many deep, with tokens in every key. Trying each miss with each default
 * would multiply them, so all misses are one choice, and each hit is laid over it.
 */
function lookUpOrMiss(written: string, at: Reading): string | null {
  if (!hasTokens(written)) return lookUp(written.trim(), at);
  const layers = at.trial.once(`${at.site} ${written}`, () => {
    const keys: string[] = [];
    const { outcomes, cut } = explore(at.trial.facts, at.pack.budget, (trial) => {
      keys.push(expand(written, { ...at, trial }));
      return [lookUp(keys.at(-1) ?? '', { ...at, trial }) ?? ''];
    });
    at.trial.cut ||= cut;
    const hits = outcomes.filter(({ value }) => value[0] !== '');
    const canMiss = hits.length < outcomes.length || keys.some(hasTokens);
    return canMiss ? [{ facts: [], value: [''] }, ...hits] : hits;
  });
  return at.trial.pickLayer(layers).value[0] ?? null;
}

function reportFallback({ pack, place }: Reading): void {
  if (!pack.translations.lacksLanguage) return;
  pack.translations.lacksLanguage = false;
  const message = `The pack has no ${pack.language.name} translation, so its default text was imported, as the game would show it. If there is one, put it in the i18n folder and import again.`;
  pack.problems.add('warning', { file: pack.files.find('i18n', 'folder') ?? place.file }, message);
}

/** The `i18n` token. Its arguments are filled in only where the text needs them. */
export function translate(input: string, at: Reading): string {
  const [written = '', ...rest] = splitOutsideTokens(input, '|');
  const named = new Map(rest.map((part) => [part.split('=', 1).join().trim().toLowerCase(), part]));
  const valuesOf = (name: string): string[] | undefined => {
    const part = named.get(name);
    if (part === undefined) return undefined;
    return parseArguments(`|${expand(part, at)}|${named.get('inputseparator') ?? ''}`).named.get(
      name,
    );
  };

  const hasFallback = named.has('default') || named.has('defaultkeys');
  const key = hasFallback ? written.trim() : expand(written, at).trim();
  let text = hasFallback ? lookUpOrMiss(key, at) : lookUp(key, at);
  if (hasFallback && !text) {
    text = null;
    for (const other of valuesOf('defaultkeys') ?? []) text ??= lookUp(other, at);
    text ??= valuesOf('default')?.join(', ') ?? null;
  }
  if (text === null) {
    const message = `No file in the i18n folder has the text ${quoted(key)}, so there is nothing to record for it. Add it or tell the mod's author.`;
    at.pack.problems.add('warning', at.place, message);
    return `(no translation:${expand(key, at)})`;
  }
  reportFallback(at);
  let length = text.length;
  return text.replace(/\{\{([ \w.-]+)\}\}/g, (token, name: string) => {
    const value = valuesOf(name.trim().toLowerCase())?.join(', ') ?? token;
    at.pack.budget.spendText((length += value.length));
    return value;
  });
}
