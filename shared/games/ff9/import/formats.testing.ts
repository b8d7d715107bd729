import { memoryDisk } from '../../disk.testing.ts';
import { ff9 } from '../ff9.ts';
import { language } from '../script.testing.ts';

export function answered(files, answers) {
  const disk = memoryDisk(files);
  return ff9.readScript({ disk, paths: ['/'], language: language('US'), answers, progress() {} });
}

/** A Hades Workshop file. Each of `sections` is a file ID and its `[directive, text]` entries. */
export function workshop(filetype, code, sections) {
  const head = `#HW filetype ${filetype}\n\n${code ? `#HW language ${code}\n` : ''}`;
  const bodies = sections.map(
    ([fileid, entries]) =>
      `#HW fileid ${fileid} // A place\n` +
      entries.map(([directive, text]) => `#HW ${directive}\n${text}\n\n`).join(''),
  );
  return head + bodies.join('');
}

export function numbered(keyword, texts, first = 0) {
  return texts.map((text, index) => [`${keyword} ${first + index}`, text]);
}

const four = (number) => String(number).padStart(4, '0');
const keyed = (prefix, texts) => texts.map((text, id) => [`$${prefix}${four(id)}`, text]);

function exported(extension, write) {
  return ({ zones, general }) => ({
    ...Object.fromEntries(
      zones.map(([zone, texts]) => [
        `/Field/${four(zone)}_EVT_1.${extension}`,
        write(keyed(`${four(zone)}_EVT_1_`, texts)),
      ]),
    ),
    [`/ETC/BattleMessages.${extension}`]: write(keyed('btlmessage', general)),
  });
}

function hades(keyword, first, [filetype, fileid, generalKeyword]) {
  return ({ zones, battles, general, code }) => {
    const sections = (blocks, name, from) =>
      blocks.map(([id, texts]) => [id, numbered(name, texts, from)]);
    return {
      '/field.txt': workshop('TEXT', code, sections(zones, keyword, first)),
      '/battle.txt': workshop('TEXT_BATTLE', code, sections(battles, 'text', 0)),
      '/ui.txt': workshop(filetype, code, sections([[fileid, general]], generalKeyword, first)),
    };
  };
}

/** Each writes `{ zones, battles, general, code }`, whose messages have no `[ENDN]`, as files. */
export const WRITERS = {
  mes({ zones, battles, general }) {
    const file = (texts) => texts.map((text) => `${text}[ENDN]`).join('');
    return Object.fromEntries([
      ...zones.map(([zone, texts]) => [`/Field/${zone}.mes`, file(texts)]),
      ...battles.map(([battle, texts]) => [`/Battle/${battle}.mes`, file(texts)]),
      ['/Etc/Follow.mes', file(general)],
    ]);
  },
  strings: exported('strings', (entries) =>
    entries.map(([key, text]) => `"${key}" = "${text.replace(/["\\]/g, '\\$&')}";\n`).join(''),
  ),
  resjson: exported('resjson', (entries) => JSON.stringify(Object.fromEntries(entries))),
  'newtext from 0': hades('newtext', 0, ['UITEXT', 0, 'newtext']),
  'newtext from 1': hades('newtext', 1, ['UITEXT', 0, 'newtext']),
  text: hades('text', 0, ['TEXT_INTERFACE', 1, 'text']),
  universal: hades('universal', 0, ['TEXT_INTERFACE', 1, 'text']),
};

/** The lines apart from their raw source. An export has no numbered battles to compare. */
export function comparable({ lines }, format) {
  const hasBattles = format !== 'strings' && format !== 'resjson';
  return lines
    .filter(({ id }) => hasBattles || !/^battle\/\d/.test(id))
    .map((line) => ({ ...line, source: '' }));
}
