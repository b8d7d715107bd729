import { Refusal } from '../../../refusal.ts';
import type { Budget } from './limits.ts';
import { quoted } from './problems.ts';

/** Gives an entry's new text from its old one. Null is an entry that does not exist. */
export type Change = (text: string | null) => string | null;

const MAX_FIELD = 10_000;

/** Applies a change to one of the fields, counted from 0, that `/` separates in an entry. */
export function inField(field: string, change: Change): Change {
  const index = /^\s*\d+\s*$/.test(field) ? Number(field) : Infinity;
  if (index > MAX_FIELD) throw new Refusal(`${quoted(field)} is not the number of a field.`);
  return (text) => {
    if (text === null) return null;
    const fields = text.split('/');
    fields[index] = change(fields[index] ?? '') ?? '';
    return fields.join('/');
  };
}

export interface TextOperation {
  operation: string;
  value: string;
  delimiter: string;
  search: string;
  mode: string;
}

export function textOperation(
  { operation, value, delimiter, search, mode }: TextOperation,
  budget: Budget,
): Change {
  const name = operation.trim().toLowerCase();
  const join = (parts: (string | null)[]): string => parts.filter(Boolean).join(delimiter);
  if (name === 'append') return (text) => (value === '' ? text : join([text, value]));
  if (name === 'prepend') return (text) => (value === '' ? text : join([value, text]));
  if (name !== 'removedelimited' && name !== 'replacedelimited') {
    throw new Refusal(`There is no text operation ${quoted(operation)}.`);
  }
  if (delimiter === '') throw new Refusal(`${quoted(operation)} needs a delimiter.`);
  return (text) => {
    if (text === null) return null;
    const parts = text.split(delimiter);
    const all = parts.flatMap((part, index) => (part === search ? index : []));
    const hits = new Set(
      /^first$/i.test(mode) ? all.slice(0, 1) : /^last$/i.test(mode) ? all.slice(-1) : all,
    );
    budget.spendText(text.length + hits.size * value.length);
    const replacement = name === 'replacedelimited' ? [value] : [];
    return parts.flatMap((part, index) => (hits.has(index) ? replacement : part)).join(delimiter);
  };
}
