import { Refusal } from '../../../refusal.ts';
import { shortCode } from '../languages.ts';
import { parseTarget, roleOf, type AssetRole } from './asset-names.ts';
import { insistOn } from './conditions.ts';
import type { Facts } from './facts.ts';
import { limits } from './limits.ts';
import { explore, type Outcome } from './outcomes.ts';
import type { PackObject } from './pack-object.ts';
import type { Pack } from './pack.ts';
import { quoted } from './problems.ts';
import { reading, withLocals, type Reading, type Scope } from './scope.ts';
import { hasTokens, isAmong, splitList } from './token-syntax.ts';
import { expand } from './tokens.ts';
import { pickFitting } from './wildcards.ts';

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

const PRIORITIES = new Map([
  ['low', -1000],
  ['medium', 0],
  ['high', 1000],
  ['exclusive', 2 ** 31],
  ['early', -1000],
  ['default', 0],
  ['late', 1000],
]);

function priorityOf(source: PackObject, action: Patch['action']): number {
  const written = source.text('Priority')?.replace(/\s/g, '') ?? '';
  if (written === '') return action === 'load' ? 2 ** 31 : 0;
  const [, name = '', offset = '0'] = /^([a-z]+)([+-]\d+)?$/i.exec(written) ?? [];
  const level = PRIORITIES.get(name.toLowerCase());
  if (level === undefined) throw new Refusal(`There is no priority ${quoted(written)}.`);
  return level + Number(offset);
}

function targetTokens(target: string): [string, string][] {
  const slash = target.lastIndexOf('/');
  return [
    ['Target', target],
    ['TargetPathOnly', target.slice(0, Math.max(slash, 0))],
    ['TargetWithoutPath', target.slice(slash + 1)],
  ];
}

/** A name with a token of the game's stands for each file or folder that fits it. */
function settlePath(path: string, at: Reading): string {
  if (!hasTokens(path)) return path;
  return splitList(path.replaceAll('\\', '/'), '/')
    .reduce((folder, name) => {
      const names = hasTokens(name) ? at.pack.files.list(folder).map((entry) => entry.name) : [];
      return `${folder}/${(names.length > 0 ? pickFitting(name, names, at) : null) ?? name}`;
    }, '.')
    .slice(2);
}

/** One patch as it is written, for one of its targets and one of its files. */
interface Written {
  source: PackObject;
  scope: Scope;
  facts: Facts;
}

function scopeFor({ source, scope }: Written, target: string | null, file: string | null): Scope {
  const own = [...(target === null ? [] : targetTokens(target))];
  if (file !== null) own.push(['FromFile', file]);
  return withLocals(withLocals(scope, own), source.object('LocalTokens').pairs());
}

/** Each file of the patch, with the facts under which its conditions hold. */
function applicable(written: Written, target: string | null): Outcome<[string | null]>[] {
  const { source, scope, facts } = written;
  const paths = splitList(source.text('FromFile') ?? '');
  const when = source.object('When').pairs();
  const enabled = source.text('Enabled');
  if (enabled !== null) when.push([`Render:${enabled}`, 'true']);
  const usesFile = ([key, value]: [string, string]): boolean => /FromFile/i.test(key + value);
  return (paths.length > 0 ? paths : [null]).flatMap((path) => {
    scope.pack.budget.spend('patches');
    const { outcomes, cut } = explore<[string | null]>(facts, scope.pack.budget, (trial) => {
      const early = reading(scopeFor(written, target, null), trial);
      for (const condition of when) if (!usesFile(condition)) insistOn(condition, early);
      const file = path === null ? null : settlePath(expand(path, early), early);
      const late = reading(scopeFor(written, target, file), trial);
      for (const condition of when) if (usesFile(condition)) insistOn(condition, late);
      return [file];
    });
    if (cut) {
      const message = `The patch's conditions can be met in too many ways, and only the first ${limits.trials} were tried. Some of its lines may be missing.`;
      scope.pack.problems.add('warning', source.place, message);
    }
    return outcomes;
  });
}

function targetsOf({ source, scope, facts }: Written): Outcome<[string]>[] {
  const targets = splitList(source.text('Target') ?? '');
  if (targets.length === 0) throw new Refusal('"Target" is missing.');
  // A target may be named after the file, as long as the file is not named after the target.
  const file = source.text('FromFile') ?? '';
  const at = /\{\{\s*FromFile/i.test(targets.join())
    ? withLocals(scope, [['FromFile', file]])
    : scope;
  return targets
    .filter((target) => roleOf(target) !== null)
    .flatMap(
      (target) =>
        explore<[string]>(facts, scope.pack.budget, (trial) => [expand(target, reading(at, trial))])
          .outcomes,
    )
    .flatMap((outcome) =>
      splitList(outcome.value[0]).map((target): Outcome<[string]> => ({
        ...outcome,
        value: [target],
      })),
    );
}

function dataPatches(written: Written, action: Patch['action']): Patch[] {
  const { source, scope } = written;
  const { language, problems } = scope.pack;
  const fromFile = source.text('FromFile') ?? '';
  if (action === 'load' && /\.(?:png|tmx|tbin)\s*$/i.test(fromFile)) return [];
  return targetsOf(written).flatMap(({ facts, value: [target] }) => {
    const { asset, locale } = parseTarget(target);
    const role = roleOf(asset);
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

function mayBeText(source: PackObject, action: Patch['action']): boolean {
  if (action === 'load') return true;
  const entries = source.get('Entries');
  const isText =
    !(entries instanceof Map) ||
    [...entries.values()].every((value) => value === null || typeof value === 'string');
  return isText && source.get('TargetField') === null;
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
    for (const change of pack.problems.attempt(file.place, 'file', () => file.list('Changes')) ??
      []) {
      pack.budget.spend('patches');
      if (!(change instanceof Map)) continue;
      const source = file.child(change, 'Changes');
      const scope = { ...outer, place: source.place, site: `patch ${count++}` };
      pack.problems.attempt(source.place, 'patch', () => {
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
