import type { ModWarning } from '../../mod-plan.ts';
import type { Conditions } from '../content-packs/content-pack.ts';
import { isGameToken } from '../content-packs/game-tokens.ts';
import type { Patch } from '../voices/keyed-patches.ts';
import { isSameId, type Manifest } from './manifest.ts';
import { isSwitchToken } from './switches.ts';

function tokensIn(when: Conditions): string[] {
  const written = Object.entries(when).map(([token, value]) => `{{${token}}} ${value}`);
  return [...written.join(' ').matchAll(/\{\{\s*([^\s:|{}]+)/g)].map(([, name = '']) => name);
}

function modsCheckedBy(when: Conditions): string[] {
  return Object.entries(when).flatMap(([token, value]) => {
    const [isAboutMods, named] = /^HasMod\s*(?:\|\s*contains\s*=(.*))?$/i.exec(token) ?? [];
    if (!isAboutMods || /^false$/i.test(value)) return [];
    return (named ?? value).split(',').map((id) => id.trim());
  });
}

function faultOf(token: string, mods: string[]): string | null {
  const [mod = '', ofMod] = token.split('/');
  if (ofMod === undefined) {
    const isKnown = isGameToken(token) || isSwitchToken(token) || /^Language$/i.test(token);
    return isKnown ? null : 'which it does not know. Tell the author of the mod that uses it.';
  }
  return mods.some((id) => isSameId(id, mod))
    ? null
    : `which belongs to ${mod}. Add that mod as a required dependency.`;
}

/** Conditions come from other people's packs, and Content Patcher drops a patch for one bad token. */
export function conditionFaults(patches: Patch[], { Dependencies }: Manifest): ModWarning[] {
  const required = Dependencies.flatMap((each) => (each.IsRequired ? each.UniqueID : []));
  const messages = patches.flatMap(({ When = {} }) => {
    const mods = [...required, ...modsCheckedBy(When)];
    return tokensIn(When).flatMap((token) => {
      const fault = faultOf(token, mods);
      return fault === null
        ? []
        : `Content Patcher will ignore the lines that depend on the token ${token}, ${fault}`;
    });
  });
  return [...new Set(messages)].map((message) => ({ line: null, message }));
}
