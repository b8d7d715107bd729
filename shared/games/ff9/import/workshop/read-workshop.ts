import { limits } from '../../limits.ts';
import { EXPORT_AGAIN } from '../how-to-export.ts';
import { listing } from '../listing.ts';
import type { Reading } from '../reading.ts';
import { originOf, type BlockId, type Message, type TextBlock } from '../text-block.ts';
import { battleWriter, hasUnmappableIds, nameCountsOf, newtextBase } from './numbering.ts';
import { sectionsOf, type Section } from './sections.ts';

const MOBILE_ZONE_71 = 8263;

/** Null for text that is never voiced. */
function blockIdOf({ filetype, fileid }: Section): BlockId | null {
  if (filetype === 'TEXT_BATTLE') return { kind: 'battle', number: fileid };
  if (filetype !== 'TEXT') {
    return fileid === (filetype === 'UITEXT' ? 0 : 1) ? { kind: 'general' } : null;
  }
  return fileid === MOBILE_ZONE_71 ? null : { kind: 'field', number: fileid };
}

/**
 * The PC version names a language, and has tags. Its `UITEXT` in one language has neither, and is
 * known by the priority digit that begins its battle messages.
 */
function isPlayStation(sections: readonly Section[]): boolean {
  const signs = sections.flatMap(({ filetype, entries }) => {
    const sign = filetype === 'UITEXT' ? /^\d\D/ : /\[[A-Z]{4}[=\]]|\{W\d/;
    return entries.flatMap(({ texts }) =>
      [...texts].map(([language, text]) => language !== null || sign.test(text)),
    );
  });
  return signs.length > 0 && !signs.includes(true);
}

function hasOwnLanguage(reading: Reading, { entries }: Section): boolean {
  const codes = new Set(entries.flatMap(({ texts }) => [...texts.keys()]));
  if (codes.has(null) || codes.has(reading.language.code)) return true;
  for (const code of codes) if (code !== null) reading.otherLanguages.add(code);
  return false;
}

/** `offsets` turn each keyword's numbers into IDs. */
function messagesOf(
  reading: Reading,
  file: string,
  section: Section,
  offsets: Readonly<Record<string, number | undefined>>,
): Map<number, Message> {
  const messages = new Map<number, Message>();
  const unclear = new Map<number, string>();
  for (const { keyword, number, texts } of section.entries) {
    const text = texts.size === 0 ? '' : (texts.get(reading.language.code) ?? texts.get(null));
    if (text === undefined) continue;
    const id = number + (offsets[keyword] ?? NaN);
    if (id >= 0 && (messages.get(id)?.text ?? text) === text) {
      messages.set(id, reading.message(file, text));
    } else unclear.set(id, `${keyword} ${number}`);
  }
  for (const id of unclear.keys()) messages.delete(id);
  if (unclear.size > 0) {
    reading.error(
      file,
      `Left out ${listing([...unclear.values()])} of fileid ${section.fileid}: the number is there twice, or does not belong in this type of file. Export the file again.`,
    );
  }
  return messages;
}

function voicedSections(reading: Reading, file: string): Section[] {
  const text = reading.text(file, limits.workshopMegabytes) ?? '';
  const { sections, faults } = sectionsOf(file, text);
  if (faults.length > 0) {
    reading.error(
      file,
      `Left out the text below ${listing(faults)}. A file needs #HW filetype and #HW fileid above its entries, and each entry needs a number and a known language. Export it again.`,
    );
  }
  const voiced = sections.filter((section) => blockIdOf(section) !== null);
  if (!isPlayStation(voiced)) return voiced.filter((section) => hasOwnLanguage(reading, section));
  reading.error(
    file,
    `This text is from the PlayStation version, whose message numbers the PC version does not use. ${EXPORT_AGAIN}`,
  );
  return [];
}

/** The blocks of a file of Hades Workshop text, whether that program or Memoria wrote it. */
export function readWorkshop(reading: Reading, file: string): TextBlock[] {
  const sections = voicedSections(reading, file);
  const base = newtextBase(reading, file, sections);
  const writer = battleWriter(reading, file, sections);
  const universal: string[] = [];
  const trimmed: number[] = [];
  const blocks = sections.flatMap((section): TextBlock[] => {
    const id = blockIdOf(section);
    if (id === null || base === null || (id.kind === 'battle' && writer === null)) return [];
    if (hasUnmappableIds(section)) {
      universal.push(originOf(id));
      return [];
    }
    const names = id.kind === 'battle' && writer === 'memoria' ? nameCountsOf(section) : undefined;
    if (names === null) {
      trimmed.push(section.fileid);
      return [];
    }
    const offsets = names
      ? { enemyname: 0, attackname: names.enemies, text: names.enemies + names.attacks }
      : { newtext: -base, text: 0, universal: 0 };
    // Nothing marks the end of a section, so one that was cut short would look whole.
    return [{ id, messages: messagesOf(reading, file, section, offsets), whole: false, names }];
  });
  if (universal.length > 0) {
    reading.error(
      file,
      `Left out zone ${listing(universal)}: there, the “universal” numbers of Hades Workshop are not the IDs that the game plays voices by. ${EXPORT_AGAIN}`,
    );
  }
  if (trimmed.length > 0) {
    reading.error(
      file,
      `Left out battle ${listing(trimmed)}: entries were removed, and a message’s ID depends on how many enemy and attack names come before it. ${EXPORT_AGAIN}`,
    );
  }
  return blocks;
}
