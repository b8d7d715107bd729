import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { withModActive } from '../../shared/games/ff9/install/activate-mod.ts';
import { ff9 } from '../../shared/games/ff9/ff9.ts';
import { language } from '../../shared/games/ff9/script.testing.ts';
import { corpusPath, hasCorpus } from './corpus.ts';
import { battleUtterance, fieldUtterances, FILLED_IN, messagesOf, playerOf } from './ff9-engine.ts';

const MOD = corpusPath('ff9/mes-fr-readaptation');
const TEXT = `${MOD}/FF9_Data/EmbeddedAsset/text/fr`;
const PARTY = ['Djidane', 'Bibi', 'Dagga', 'Steiner', 'Freyja', 'Kweena', 'Eiko', 'Tarask'];

function blocksIn(folder) {
  return readdirSync(`${TEXT}/${folder}`)
    .filter((name) => /^\d+\.mes$/.test(name))
    .map((name) => [parseInt(name), messagesOf(readFileSync(`${TEXT}/${folder}/${name}`, 'utf8'))]);
}

/** Ways in which a message can come up besides the plain one, and the variant that each asks for. */
function occasionsOf(zone, id, messages) {
  const message = messages[id];
  const table = messages[/\[TEXT=(\d+)/.exec(message)?.[1]] ?? '';
  const rows = table.replace(/\[[^\]]*\]/g, '').split('\n');
  const isSampled = id % 25 === 0 || message.includes('[PAGE]');
  const nameAt = (moment) =>
    fieldUtterances({ language: 'FR', zone, id }, message, moment)[0]?.name;
  const named = [
    ...(table.includes('[TBLE=') ? [{ row: rows[id % rows.length] }] : []),
    ...(isSampled ? [{ party: PARTY }] : []),
  ].flatMap((moment) => {
    const name = nameAt(moment);
    // A name that never changes would leave the plain line no chance to be heard.
    return name !== nameAt({}) && /^\p{L}[\p{L} '’-]*$/u.test(name ?? '') ? [[name, moment]] : [];
  });
  const isHunt = zone === 276 && id >= 550 && id < 558;
  return [
    ...named,
    ...(isSampled && zone !== 68 ? [['ID5', { uid: 5 }]] : []),
    ...(isHunt
      ? [
          ['taken_0', { count: 0 }],
          ['held_11', { count: 11, held: true }],
        ]
      : []),
    ...(zone === 945 && id === 307 ? [['2', { count: 2 }]] : []),
  ];
}

/** Everything that the game can show, and the variants that a thorough team would add. */
function playThrough() {
  const [utterances, items] = [[], []];
  for (const [zone, messages] of blocksIn('field')) {
    for (const [id, message] of messages.entries()) {
      const at = { language: 'FR', zone, id };
      const plain = fieldUtterances(at, message);
      utterances.push(...plain.map((heard) => ({ ...heard, wanted: heard.candidates.at(-1) })));
      for (const [name, moment] of occasionsOf(zone, id, messages)) {
        const key = `${zone}/${id}_${name.toLowerCase()}`;
        items.push({ type: 'variant', key, value: { zone, message: id, name } });
        for (const [index, heard] of fieldUtterances(at, message, moment).entries()) {
          const wanted = heard.candidates.find((path) => path.includes(`va_${id}_${name}`));
          if (wanted) utterances.push({ ...plain[index], candidates: heard.candidates, wanted });
        }
      }
    }
  }
  const follow = readFileSync(`${TEXT}/etc/follow.mes`, 'utf8').split('[ENDN]');
  for (const [battle, messages] of [...blocksIn('battle'), ['general', follow]]) {
    for (const [index, message] of messages.entries()) {
      if (battle === 'general' && index < 8) continue;
      const heard = battleUtterance({ language: 'FR', battle, index }, message);
      utterances.push({ ...heard, wanted: heard.candidates[0] });
    }
  }
  return { utterances, items };
}

/** A project in which every line has a take of its own, named after the line. */
function fullyRecorded(items) {
  const french = language('FR');
  const paths = [diskPath(MOD)];
  const script = ff9.readScript({ disk: localDisk, paths, language: french, progress() {} });
  const entries = Map.groupBy(script.lines, ({ origin, entry }) => `${origin} ${entry}`);
  const scriptLines = (origin, entry) => entries.get(`${origin} ${entry}`) ?? [];
  const variants = ff9.linesFromItems({ items, language: french, scriptLines }).lines;
  const lines = [...script.lines, ...variants].map((line) => ({
    ...line,
    clip: { id: line.id, duration: 1 },
  }));
  const details = { name: 'Voix', author: '', version: '1.0', description: '' };
  const { files } = ff9.planMod({ language: french, details, folderName: 'Voix', lines, items });
  return { lines, files };
}

const letters = (text) => text.normalize('NFKC').replace(/[^\p{L}\p{N}]/gu, '');

/** The take has the window's words, with or without the name before them. */
function isReadingOf({ shown, name }, { text, speaker }) {
  const heading = name === null ? /^[^\n:]*[\n:]/.exec(shown)?.[0] : `${shown.split('\n')[0]}\n`;
  const isName = name !== null || heading?.slice(0, -1).trim() === speaker;
  return [shown, ...(isName ? [shown.slice(heading.length)] : [])].some((words) => {
    const pattern = words.split(FILLED_IN).map(letters).join('.*');
    return new RegExp(`^${pattern}$`, 'u').test(letters(text.replaceAll('<button>', '')));
  });
}

describe.skipIf(!hasCorpus)('Memoria, with the real French script', () => {
  test('plays the intended take for every voiceable line of a fully recorded project', () => {
    const { utterances, items } = playThrough();
    const { lines, files } = fullyRecorded(items);
    const byId = new Map(lines.map((line) => [line.id, line]));
    const lineIn = new Map(files.map(({ path, clip }) => [path, byId.get(clip)]));
    const play = playerOf([...lineIn.keys()]);
    const unheard = new Set(lines.filter((line) => line.unvoiceable === null));
    const voiceable = unheard.size;
    const faults = [];
    for (const heard of utterances) {
      const file = play(heard);
      const line = lineIn.get(file);
      unheard.delete(line);
      if (!line) {
        // A window may hold only icons and figures, or only a name above its options.
        if (/\p{L}/u.test(heard.shown.replace(/^.*:$/m, ''))) faults.push(['silent', heard.wanted]);
      } else if (!file.toLowerCase().endsWith(`/${heard.wanted.toLowerCase()}.ogg`)) {
        faults.push(['another file', heard.wanted, file, heard.shown]);
      } else if (!isReadingOf(heard, line)) {
        faults.push(['other words', heard.wanted, heard.shown, line.text]);
      }
    }
    expect(faults).toEqual([]);
    expect([...unheard].map(({ id }) => id)).toEqual([]);
    expect(voiceable).toBeGreaterThan(37_000);
  });

  test.each([
    ['memoria', 'FolderNames = \n', 'FolderNames = "Voix"\n'],
    ['mod-playable-character-pack', /$/, '[Mod]\r\nFolderNames = "Voix"\r\n'],
  ])('the Memoria.ini of %s gains the mod and nothing else', (folder, place, added) => {
    const before = readFileSync(corpusPath('ff9', folder, 'Memoria.ini'));
    const after = Buffer.from(withModActive('Memoria.ini', before, 'Voix'));
    expect(after.toString('latin1')).toBe(before.toString('latin1').replace(place, added));
  });
});
