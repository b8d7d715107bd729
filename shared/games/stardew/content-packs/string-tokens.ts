import { Refusal } from '../../../refusal.ts';
import { limits } from './limits.ts';
import { quoted } from './problems.ts';
import { evaluateQuery } from './query.ts';
import { distinct, type Arguments } from './token-syntax.ts';

function numberOf(text = ''): number {
  if (text === '' || !Number.isFinite(Number(text))) {
    throw new Refusal(`A token is given ${quoted(text)} where it needs a number.`);
  }
  return Number(text);
}

function range({ values, named }: Arguments): string[] {
  const [first, last] = [numberOf(values[0]), numberOf(values[1])];
  const step = numberOf(named.get('step')?.[0] ?? '1');
  const length = Math.floor((last - first) / step) + 1;
  if (!(length >= 1 && length <= limits.range)) {
    throw new Refusal(`A range must have from 1 to ${limits.range} numbers.`);
  }
  return Array.from({ length }, (_, index) => String(first + index * step));
}

/** A half goes to the even neighbour. */
function round({ values: [value, digits = '0', direction = ''] }: Arguments): string[] {
  const scale = 10 ** numberOf(digits);
  const scaled = numberOf(value) * scale;
  const nearest = Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
  const directed = /^up$/i.test(direction) ? Math.ceil(scaled) : Math.floor(scaled);
  return [String((direction === '' ? nearest : directed) / scale)];
}

function pathPart({ values: [path = '', part = ''] }: Arguments): string[] {
  const names = path.split(/[\\/]/).filter((name) => name !== '');
  const file = names.at(-1) ?? '';
  if (/^DirectoryPath$/i.test(part)) return [names.slice(0, -1).join('/')];
  if (/^FileName$/i.test(part)) return [file];
  if (/^FileNameWithoutExtension$/i.test(part)) return [file.replace(/\.[^.]*$/, '')];
  return [names.at(numberOf(part)) ?? ''];
}

/** Tokens whose values follow from their input alone, by name in lower case. */
export const stringTokens = new Map<string, (input: Arguments) => string[]>([
  ['lowercase', ({ text }) => [text.toLowerCase()]],
  ['uppercase', ({ text }) => [text.toUpperCase()]],
  ['render', ({ text }) => [text]],
  ['merge', ({ values }) => distinct(values)],
  ['count', ({ values }) => [String(values.length)]],
  ['hasvalue', ({ values }) => [String(values.length > 0)]],
  ['query', ({ text }) => [evaluateQuery(text)]],
  ['range', range],
  ['round', round],
  ['pathpart', pathPart],
  [
    'formatassetname',
    ({ text, named }) => [text.split(/[\\/]+/).join(named.get('separator')?.[0] ?? '/')],
  ],
]);
