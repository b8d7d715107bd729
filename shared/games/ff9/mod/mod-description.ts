import type { ModDetails } from '../../mod-plan.ts';

/** XML 1.0 has no way to write these, not even as a character reference. */
const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export function xmlText(text: string): string {
  return text
    .replace(NOT_IN_XML, '')
    .replace(/[&<>\r\u007F-\u009F]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

/** `ModDescription.xml`, by which Memoria's launcher lists the mod. */
export function modDescription(details: ModDetails, folderName: string): string {
  const fields = Object.entries({
    Name: details.name,
    Version: details.version,
    InstallationPath: folderName,
    Author: details.author,
    Description: details.description,
    Category: 'Voice Acting',
  });
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<Mod>',
    ...fields
      .filter(([, text]) => text !== '')
      .map(([field, text]) => `  <${field}>${xmlText(text)}</${field}>`),
    '</Mod>',
    '',
  ].join('\n');
}

const CHARACTERS = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** The mod's name in such a file. The launcher tolerates a bare `&`, so real files are not XML. */
export function nameInDescription(xml: string): string | null {
  const name = /<Name>([^<]*)</.exec(xml)?.[1];
  if (name === undefined) return null;
  return name
    .trim()
    .replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, number?: string, word?: string) => {
      const code = Number(`0${number ?? ''}`);
      if (number !== undefined && code <= 0x10ffff) return String.fromCodePoint(code);
      return CHARACTERS.get(word ?? '') ?? entity;
    });
}
