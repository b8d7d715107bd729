/*
 * A model of how Content Patcher applies a pack, for tests. It shares no code with Cuebooth, and
 * throws wherever Content Patcher would drop a patch with an error.
 *
 * A world is `{ tokens, config, roll }`: the game's tokens by `name` or `name:input`, the player's
 * settings, and the number that every `Random` rolls.
 */

const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|\/\/.*|\/\*[^]*?\*\//g;

export function parseJson(text) {
  const strict = text
    .replace(/^\ufeff/, '')
    .replace(STRING_OR_COMMENT, (found) =>
      found[0] === '"' ? found.replace(/[\n\r\t]/g, (raw) => JSON.stringify(raw).slice(1, -1)) : '',
    )
    .replace(/("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g, '$1')
    .replace(/"(?:\\.|[^"\\])*"|(\w+)(?=\s*:)/g, (found, bare) => (bare ? `"${bare}"` : found));
  return JSON.parse(strict);
}

/** The token has no value in this world, so its patch waits. */
class NotReady extends Error {}

const listOf = (text) => text.split(',').map((value) => value.trim());
const same = (one, other) => one.toLowerCase() === other.toLowerCase();
const inLowerCase = (entries) => new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));

/** Stands for a `|` in a token's value, which is never parsed again. */
const PIPE = '\u{f0000}';

function expand(text, valueOf) {
  if (!/\{\{|\}\}/.test(text)) return text;
  const open = [''];
  for (const part of text.split(/(\{\{|\}\})/)) {
    if (part === '{{') open.push('');
    else if (part !== '}}') open[open.length - 1] += part;
    else if (open.length === 1) throw new Error(`Stray braces in ${text}`);
    else {
      const value = valueOf(open.pop()).replaceAll('|', PIPE);
      open[open.length - 1] += value;
    }
  }
  if (open.length > 1) throw new Error(`Unclosed token in ${text}`);
  return open[0].replaceAll(PIPE, '|').trim();
}

function query(expression) {
  const script = expression
    .replace(/\bAND\b/gi, '&&')
    .replace(/\bOR\b/gi, '||')
    .replace(/(?<![<>])=/g, '===');
  if (!/^[\d\s%<>=&|()+*-]+$/.test(script)) throw new Error(`Unknown query: ${expression}`);
  return String(new Function(`return ${script}`)());
}

/** `read` gives the parsed JSON of one of the pack's files, or undefined. */
function tokensOf(read, world) {
  const { ConfigSchema = {}, AliasTokenNames = {}, DynamicTokens = [] } = read('content.json');
  const game = inLowerCase(Object.entries(world.tokens));
  const aliases = inLowerCase(Object.entries(AliasTokenNames));
  const translations = inLowerCase(Object.entries(read('i18n/default.json') ?? {}));
  const own = new Map([['modid', read('manifest.json').UniqueID]]);
  for (const [name, { Default }] of Object.entries(ConfigSchema)) {
    if (!/^[a-z]\w*$/i.test(name) || own.has(name.toLowerCase()) || game.has(name.toLowerCase())) {
      throw new Error(`${name} cannot be a setting.`);
    }
    own.set(name.toLowerCase(), String(world.config?.[name] ?? Default));
  }

  function positional(name, input, options, local) {
    if (name === 'absolutefilepath') return `/pack/${input}`;
    if (name === 'query') return query(input);
    if (name === 'lowercase') return input.toLowerCase();
    if (name === 'random') return listOf(input)[(world.roll ?? 0) % listOf(input).length];
    if (name === 'i18n') {
      const text = translations.get(input.toLowerCase()) ?? options.get('default');
      return (text ?? `(no translation:${input})`).replace(
        /\{\{(\w+)\}\}/g,
        (whole, option) => options.get(option.toLowerCase()) ?? whole,
      );
    }
    const real = (aliases.get(name) ?? name).toLowerCase();
    const value =
      local[name] ?? own.get(name) ?? game.get(input ? `${real}:${input.toLowerCase()}` : real);
    if (value === undefined) throw new NotReady(name);
    return value;
  }

  function valueOf(token, local) {
    const [head, ...rest] = token.split('|').map((part) => part.replaceAll(PIPE, '|'));
    const [name, ...input] = head.split(':');
    const options = inLowerCase(
      rest.map((option) => option.match(/^\s*(\w+)\s*=\s*([^]*?)\s*$/).slice(1)),
    );
    const value = positional(name.trim().toLowerCase(), input.join(':').trim(), options, local);
    return options.has('contains') ? String(matches(value, options.get('contains'))) : value;
  }

  const matches = (value, wanted) =>
    listOf(value).some((each) => listOf(wanted).some((other) => same(each, other)));
  const fill = (text, local = {}) => expand(String(text), (token) => valueOf(token, local));
  const holds = (when = {}) =>
    Object.entries(when).every(([token, wanted]) => matches(fill(`{{${token}}}`), fill(wanted)));

  for (const { Name, Value, When } of DynamicTokens) {
    ifReady(() => holds(When) && own.set(Name.toLowerCase(), fill(Value)));
  }
  return { fill, holds };
}

function ifReady(apply, onWait = () => {}) {
  try {
    apply();
  } catch (error) {
    if (!(error instanceof NotReady)) throw error;
    onWait(error.message);
  }
}

/** Entries that are the same in every world are filled in once. */
const constant = new WeakMap();

/** Edits `assets`, a map of maps, and gives the names of the tokens that had no value. */
export function applyPack(read, world, assets, isWanted = () => true) {
  const { fill, holds } = tokensOf(read, world);
  const unknown = new Set();

  function filled(value, local) {
    if (typeof value === 'string') return fill(value, local);
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map((each) => filled(each, local));
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, filled(each, local)]),
    );
  }

  function filledEntries(Entries, local) {
    const entries = Object.entries(Entries);
    if (inLowerCase(entries).size < entries.length) throw new Error('Keys differ only in case.');
    const written = entries.map(([key, value]) => [fill(key, local), filled(value, local)]);
    if (!/\{\{(?!AbsoluteFilePath)/.test(JSON.stringify(Entries))) constant.set(Entries, written);
    return written;
  }

  function edit(target, { Entries = {}, TargetField, TextOperations = [] }) {
    if (TargetField) return;
    const local = { targetwithoutpath: target.split('/').at(-1) };
    const asset = assets.get(target) ?? assets.set(target, new Map()).get(target);
    for (const [key, value] of constant.get(Entries) ?? filledEntries(Entries, local)) {
      if (value === null) asset.delete(key);
      else asset.set(key, value);
    }
    for (const { Operation, Target, Value, Delimiter = '' } of filled(TextOperations, local)) {
      const parts = [asset.get(Target[1]), Value].filter(Boolean);
      if (Target[0] !== 'Entries' || !/^(Ap|Pre)pend$/.test(Operation)) continue;
      asset.set(Target[1], (Operation === 'Append' ? parts : parts.reverse()).join(Delimiter));
    }
  }

  function apply(patch) {
    if (!['Include', 'EditData'].includes(patch.Action) || !holds(patch.When)) return;
    if (patch.Action === 'EditData') {
      for (const target of listOf(fill(patch.Target)).filter(isWanted)) edit(target, patch);
      return;
    }
    for (const path of listOf(fill(patch.FromFile))) {
      const { Changes, ...others } = read(path);
      if (Object.keys(others).length > 0) throw new Error(`${path} may only have Changes.`);
      applyAll(Changes);
    }
  }

  function applyAll(changes) {
    for (const patch of changes) {
      ifReady(
        () => apply(patch),
        (name) => unknown.add(name),
      );
    }
  }

  applyAll(read('content.json').Changes);
  return [...unknown];
}
