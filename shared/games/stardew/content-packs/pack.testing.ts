import { memoryDisk } from '../../disk.testing.ts';
import { languages } from '../languages.ts';
import { readContentPack } from './read-content-pack.ts';

export const PIP = 'Characters/Dialogue/Pip';

export function edit(Entries, more = {}) {
  return { Action: 'EditData', Target: PIP, Entries, ...more };
}

export function append(Value, more = {}) {
  const TextOperations = [
    { Operation: 'Append', Target: ['Entries', 'Mon'], Value, Delimiter: ' ' },
  ];
  return { Action: 'EditData', Target: PIP, TextOperations, ...more };
}

/** Reads a pack in `/mods/pip`. `content` is its content.json, or only the list of changes. */
export function readPack(
  content,
  { files = {}, base = {}, language = 'en', disk = (same) => same } = {},
) {
  const all = {
    'manifest.json': { Name: 'Pip', UniqueID: 'Ann.Pip', Dependencies: [{ UniqueID: 'Ann.Core' }] },
    'content.json': Array.isArray(content) ? { Changes: content } : content,
    ...files,
  };
  const written = Object.entries(all).map(([path, value]) => [
    path.startsWith('/') ? path : `/mods/pip/${path}`,
    typeof value === 'string' || value instanceof Uint8Array
      ? value
      : JSON.stringify(value, null, 1),
  ]);
  return readContentPack({
    disk: disk(memoryDisk(Object.fromEntries(written))),
    folder: '/mods/pip',
    language: languages.find(({ code }) => code === language),
    base: (asset) => (base[asset] ? new Map(Object.entries(base[asset])) : null),
  });
}

export function versions(pack, key = 'Mon', asset = PIP) {
  return pack.assets.get(asset)?.get(key) ?? [];
}

export function texts(pack, key?, asset?) {
  return versions(pack, key, asset).map(({ text }) => text);
}

/** Each text with its conditions, and `'?'` after those that another pack cannot decide. */
export function cases(pack, key?, asset?) {
  return versions(pack, key, asset).map(({ text, when, decidable }) =>
    decidable ? [text, when] : [text, when, '?'],
  );
}

export const messages = (pack) => pack.problems.map(({ message }) => message);
