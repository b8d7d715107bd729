import { Refusal } from '../../../refusal.ts';
import type { Language } from '../../game.ts';
import type { Subject } from './facts.ts';
import type { Budget } from './limits.ts';
import type { PackFiles } from './pack-files.ts';
import { textOf, type PackObject } from './pack-object.ts';
import type { Problems } from './problems.ts';
import { distinct, isAmong, splitList } from './token-syntax.ts';
import type { Translations } from './translations.ts';

export interface DynamicValue {
  /** Its position among all dynamic tokens. It can use only earlier ones. */
  order: number;
  text: string;
  when: [string, string][];
}

/** The pack's own tokens, by name in lower case. */
interface OwnTokens {
  aliases: Map<string, string>;
  settings: Map<string, Subject>;
  dynamic: Map<string, DynamicValue[]>;
}

/** What every patch of one pack is read with. */
export interface Pack extends OwnTokens {
  id: string;
  /** Mods without which the pack does not load at all. */
  requiredMods: string[];
  language: Language;
  translations: Translations;
  files: PackFiles;
  problems: Problems;
  budget: Budget;
}

const MAX_CHOICES = 64;

/** The present value first. Of a setting with several values, each is switched by itself. */
function choicesOf(schema: PackObject, chosen: string | null): string[] {
  const allowed = splitList(schema.text('AllowValues') ?? '').slice(0, MAX_CHOICES);
  const isOn = (name: string): boolean => /^true$/i.test(schema.text(name) ?? '');
  const isAllowed = (values: string[]): boolean =>
    values.length === 0
      ? isOn('AllowBlank')
      : allowed.length % MAX_CHOICES === 0 || values.every((value) => isAmong(value, allowed));
  const given = chosen === null ? null : splitList(chosen);
  const present = given && isAllowed(given) ? given : splitList(schema.text('Default') ?? '');
  const switched = (value: string): string =>
    (isAmong(value, present)
      ? present.filter((other) => !isAmong(other, [value]))
      : [...present, value]
    ).join(', ');
  const isSwitch = allowed.length === 0 && /^(?:true|false)$/i.test(present.join());
  const others = isOn('AllowMultiple') ? allowed.map(switched) : allowed;
  return distinct([present.join(', '), ...(isSwitch ? ['true', 'false'] : others)]);
}

export function readOwnTokens(
  content: PackObject,
  files: PackFiles,
  problems: Problems,
): OwnTokens {
  const tokens: OwnTokens = { aliases: new Map(), settings: new Map(), dynamic: new Map() };
  const config = files.find('config.json') === null ? null : files.open('config.json');

  problems.attempt(content.place, 'list of aliases', () => {
    for (const [alias, name] of content.object('AliasTokenNames').pairs()) {
      tokens.aliases.set(alias.trim().toLowerCase(), name.trim());
    }
  });

  const schema = problems.attempt(content.place, 'settings', () => content.object('ConfigSchema'));
  schema?.fields.forEach((field, name) => {
    problems.attempt(schema.placeOf(name), 'setting', () => {
      const domain = choicesOf(schema.child(field, name), textOf(config?.get(name)));
      const subject: Subject = {
        kind: 'setting',
        id: `setting ${name}`,
        name,
        single: true,
        domain,
      };
      tokens.settings.set(name.trim().toLowerCase(), subject);
    });
  });

  const list = problems.attempt(content.place, 'list', () => content.list('DynamicTokens')) ?? [];
  list.forEach((item, order) => {
    if (!(item instanceof Map)) return;
    const token = content.child(item, 'DynamicTokens');
    problems.attempt(token.place, 'token', () => {
      const name = token.text('Name')?.trim().toLowerCase();
      if (!name) throw new Refusal('A dynamic token has no name.');
      const value = { order, text: token.text('Value') ?? '', when: token.object('When').pairs() };
      if (!tokens.dynamic.get(name)?.push(value)) tokens.dynamic.set(name, [value]);
    });
  });
  return tokens;
}
