import { Refusal } from '../../../refusal.ts';
import { shortCode } from '../languages.ts';
import { applicable, scopeFor, targetsOf, type Written } from './applicable.ts';
import { parseTarget, roleOf, type AssetRole } from './asset-names.ts';
import type { Facts } from './facts.ts';
import { limits } from './limits.ts';
import type { PackObject } from './pack-object.ts';
import type { Pack } from './pack.ts';
import { quoted } from './problems.ts';
import type { Scope } from './scope.ts';
import { hasTokens, isAmong } from './token-syntax.ts';

/** A `Load` or `EditData` with one target and one file, and the facts under which it applies. */
export interface Patch {
  action: 'load' | 'editdata';
  source: PackObject;
  asset: string;
  role: AssetRole;
  fromFile: string | null;
  priority: number;
  facts: Facts;
  scope: Scope;
}

export const EXCLUSIVE = 2 ** 31;

const PRIORITIES = new Map([
  ['low', -1000],
  ['medium', 0],
  ['high', 1000],
  ['exclusive', EXCLUSIVE],
  ['early', -1000],
  ['default', 0],
  ['late', 1000],
]);

function priorityOf(source: PackObject, action: Patch['action']): number {
  const written = source.text('Priority')?.replace(/\s/g, '') ?? '';
  if (written === '') return action === 'load' ? EXCLUSIVE : 0;
  const [, name = '', offset = '0'] = /^([a-z]+)([+-]\d+)?$/i.exec(written) ?? [];
  const level = PRIORITIES.get(name.toLowerCase());
  if (level === undefined) throw new Refusal(`There is no priority ${quoted(written)}.`);
  return level + Number(offset);
}

function dataPatches(written: Written, action: Patch['action']): Patch[] {
  const { source, scope } = written;
  const { language, problems } = scope.pack;
  const fromFile = source.text('FromFile') ?? '';
  if (action === 'load' && /\.(?:png|tmx|tbin)\s*$/i.test(fromFile)) return [];
  return targetsOf(written).flatMap(({ facts, value: [target] }) => {
    const { asset, locale } = parseTarget(target);
    const role = roleOf(asset);
    scope.pack.budget.spend('steps', source.weight());
    if (role === null || (role === 'custom' && !mayBeText(source, action))) return [];
    const only = source.text('TargetLocale')?.trim() ?? locale;
    if (
      only !== null &&
      !isAmong(only === '' ? 'en' : only, [language.code, shortCode(language.code)])
    )
      return [];
    if (hasTokens(asset)) {
      const message = `The target ${quoted(asset)} is known only while the game runs, so the patch was left out. To voice it, write the target out and import again.`;
      if (role === 'script') problems.add('error', source.place, message);
      return [];
    }
    const priority = priorityOf(source, action);
    const own = { ...written, facts, scope: { ...scope, site: `${scope.site} ${asset}` } };
    return applicable(own, asset).map(({ facts: all, value: [file] }) => ({
      action,
      source,
      asset,
      role,
      fromFile: file,
      priority,
      facts: all,
      scope: scopeFor(own, asset, file),
    }));
  });
}

/** Judges a patch of an asset that the game does not have. */
function mayBeText(source: PackObject, action: Patch['action']): boolean {
  if (action === 'load') return /(?:\.json|\}\})\s*(?:,|$)/i.test(source.text('FromFile') ?? '');
  const [entries, operations] = [source.get('Entries'), source.get('TextOperations')];
  const isText =
    !(entries instanceof Map) ||
    [...entries.values()].every((value) => value === null || typeof value === 'string');
  const reachesInside =
    Array.isArray(operations) &&
    operations.some((operation) => {
      const path =
        operation instanceof Map ? source.child(operation, 'TextOperations').get('Target') : null;
      return Array.isArray(path) && path.length > 2;
    });
  return (
    isText && !reachesInside && source.get('TargetField') === null && source.get('Fields') === null
  );
}

/** Every patch that could touch the script, in the order of the pack, with includes followed. */
export function readPatches(pack: Pack, content: PackObject): Patch[] {
  const patches: Patch[] = [];
  let count = 0;

  function include(written: Written, chain: string[]): void {
    for (const {
      facts,
      value: [path],
    } of applicable(written, null)) {
      pack.problems.attempt(written.source.place, 'patch', () => {
        if (path === null) throw new Refusal('"FromFile" is missing.');
        const file = pack.files.open(path);
        if (!file) return;
        if (chain.includes(file.place.file)) throw new Refusal(`${quoted(path)} includes itself.`);
        if (chain.length > limits.includeDepth)
          throw new Refusal(`Includes are nested more than ${limits.includeDepth} deep.`);
        readChanges(file, scopeFor(written, null, null), facts, chain);
      });
    }
  }

  function readChanges(file: PackObject, outer: Scope, facts: Facts, outerFiles: string[]): void {
    pack.budget.spend('steps', file.fields.size >> 3);
    for (const change of pack.problems.attempt(file.place, 'file', () => file.list('Changes')) ??
      []) {
      pack.budget.spend('patches');
      if (!(change instanceof Map)) continue;
      const source = file.child(change, 'Changes');
      const scope = { ...outer, place: source.place, site: `patch ${count++}` };
      pack.problems.attempt(source.place, 'patch', () => {
        pack.budget.spend('steps', source.weight());
        const name = source.text('Action')?.trim() ?? '';
        const action = name.toLowerCase();
        if (action === 'include')
          include({ source, scope, facts }, [...outerFiles, file.place.file]);
        else if (action === 'load' || action === 'editdata') {
          for (const patch of dataPatches({ source, scope, facts }, action)) patches.push(patch);
        } else if (action !== 'editimage' && action !== 'editmap' && change.size > 0) {
          throw new Refusal(
            name === '' ? '"Action" is missing.' : `There is no action ${quoted(name)}.`,
          );
        }
      });
    }
  }

  readChanges(
    content,
    { pack, place: content.place, site: '', locals: new Map(), before: Infinity },
    [],
    [],
  );
  return patches;
}
