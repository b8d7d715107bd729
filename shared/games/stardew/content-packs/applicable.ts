import { Refusal } from '../../../refusal.ts';
import { roleOf } from './asset-names.ts';
import { insistOn } from './conditions.ts';
import type { Facts } from './facts.ts';
import { limits } from './limits.ts';
import { explore, type Outcome } from './outcomes.ts';
import type { PackObject } from './pack-object.ts';
import { reading, withLocals, type Reading, type Scope } from './scope.ts';
import { hasTokens, splitList } from './token-syntax.ts';
import { expand } from './tokens.ts';
import { pickFitting } from './wildcards.ts';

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

/** One patch as it is written, with what it inherits from the patches that include it. */
export interface Written {
  source: PackObject;
  scope: Scope;
  facts: Facts;
}

export function scopeFor(
  { source, scope }: Written,
  target: string | null,
  file: string | null,
): Scope {
  const own = [...(target === null ? [] : targetTokens(target))];
  if (file !== null) own.push(['FromFile', file]);
  return withLocals(withLocals(scope, own), source.object('LocalTokens').pairs());
}

/** Each file of the patch, with the facts under which its conditions hold. */
export function applicable(written: Written, target: string | null): Outcome<[string | null]>[] {
  const { source, scope, facts } = written;
  const paths = splitList(source.text('FromFile') ?? '');
  const when = source.object('When').pairs();
  const enabled = source.text('Enabled');
  if (enabled !== null) when.push([`Render:${enabled}`, 'true']);
  const usesFile = ([key, value]: [string, string]): boolean => /FromFile/i.test(key + value);
  return (paths.length > 0 ? paths : [null]).flatMap((path) => {
    scope.pack.budget.spend('patches');
    const { outcomes, cut } = explore<[string | null]>(facts, scope.pack.budget, (trial) => {
      scope.pack.budget.spend('steps', 1 + ((when.length + scope.locals.size) >> 2));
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

export function targetsOf({ source, scope, facts }: Written): Outcome<[string]>[] {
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
