/*
 * A model of how Memoria picks the voice of a message. It imports nothing from Cuebooth, so that a
 * mistake in the importer or the exporter is not repeated here.
 */

/** Stands for words that the game fills in as it runs. */
export const FILLED_IN = '\uE000';
const CHOICE = '\uE001';
const PARTY = ['ZDNE', 'VIVI', 'DGGR', 'STNR', 'FRYA', 'QUIN', 'EIKO', 'AMRT'];
const HUNT = { US: 540, UK: 540, JP: 560, GR: 560, FR: 550, IT: 560, ES: 552 };
const DIG_POINTS = { US: 301, UK: 301, JP: 306, GR: 307, FR: 307, IT: 307, ES: 307 };

/** What the script cannot tell about the moment at which a window opens. */
export interface Moment {
  /** The party's names, from Zidane to Amarant. */
  party?: string[];
  /** The row of a table that a TEXT tag shows. */
  row?: string;
  /** The actor whom the bubble points at. */
  uid?: number;
  /** How often the message has come up, and in the Hunt whether the leader is the same. */
  count?: number;
  held?: boolean;
}

/** One chance to hear a voice. */
export interface Utterance {
  shown: string;
  /** The name at the top of the window, if `shown` starts with one. */
  name: string | null;
  /** In the order in which they are tried. */
  candidates: string[];
}

export function messagesOf(mes: string): string[] {
  return mes
    .split(/(?=\[STRT=)/)
    .filter((message) => message.startsWith('[STRT='))
    .map((message) => message.split('[ENDN]')[0]);
}

function withoutTags(text: string, { party, row }: Moment): string {
  return text.replace(/\[([^[\]=]+)(=[^\]]*)?\]/g, (_, tag) => {
    if (tag === 'CHOO') return CHOICE;
    if (tag === 'TEXT') return row ?? FILLED_IN;
    if (PARTY.includes(tag)) return party?.[PARTY.indexOf(tag)] ?? FILLED_IN;
    return /^(NUMB|ITEM|PTY\d|CINA|MRCS|BLNK|BTRX)$/.test(tag) ? FILLED_IN : '';
  });
}

function nameIn(prompt: string): string | null {
  const isNamed = ['\n“', '\n「', ':\n', '：\n', '\n─'].some((mark) => prompt.includes(mark));
  return isNamed ? prompt.split('\n')[0].replace(/[:：]/g, '').trim() : null;
}

function special(language: string, zone: number, id: number, { count, held }: Moment): string[] {
  if (count === undefined) return [];
  if (zone === 276 && id >= HUNT[language] && id <= HUNT[language] + 7) {
    return [`_${held ? 'held' : 'taken'}_${count}`];
  }
  return zone === 945 && id === DIG_POINTS[language] ? [`_${count}`] : [];
}

/** Every page and option of a field message, in order. A table is never shown as a window. */
export function fieldUtterances(
  at: { language: string; zone: number; id: number },
  message: string,
  moment: Moment = {},
): Utterance[] {
  if (message.includes('[TBLE=')) return [];
  const { language, zone, id } = at;
  const pages = message.split('[PAGE]');
  return pages.flatMap((source, index) => {
    const rows = withoutTags(source, moment).split('\n');
    const firstOption = rows.findIndex((row) => row.includes(CHOICE));
    const prompt = (firstOption < 0 ? rows : rows.slice(0, firstOption)).join('\n');
    const name = nameIn(prompt);
    const page = pages.length > 1 ? `_P${index}` : '';
    const candidates = [
      ...special(language, zone, id, moment),
      ...(moment.uid === undefined ? [] : [`_ID${moment.uid}${page}`]),
      ...(name === null ? [] : [`_${name}${page}`]),
      page,
    ].map((suffix) => `Voices/${language}/${zone}/va_${id}${suffix}`);
    const options = firstOption < 0 ? [] : rows.slice(firstOption);
    return [
      { shown: prompt, name, candidates },
      ...options.map((row, position) => ({
        shown: row.replaceAll(CHOICE, ''),
        name: null,
        candidates: candidates.map((candidate) => `${candidate}_${position}`),
      })),
    ];
  });
}

export function battleUtterance(
  at: { language: string; battle: number | 'general'; index: number },
  message: string,
): Utterance {
  const text = at.battle === 'general' ? message.slice(1).replace(/[%&]/g, FILLED_IN) : message;
  const shown = withoutTags(text, {});
  const path = `Voices/${at.language}/battle/${at.battle}/va_${at.index}`.toLowerCase();
  return { shown, name: nameIn(shown), candidates: [path] };
}

/**
 * Gives the function that finds which of a mod's files is played, on a disk that ignores letter
 * case. `fileList` is the text of ModFileList.txt, which replaces looking at the disk.
 */
export function playerOf(modFiles: string[], fileList = ''): (heard: Utterance) => string | null {
  const onDisk = new Map(modFiles.map((path) => [path.toLowerCase(), path]));
  const listed = new Set(fileList.toLowerCase().split(/\r?\n/).filter(Boolean));
  const isSeen = (path: string): boolean =>
    listed.size > 0 ? listed.has(path.replace(/^[^/]+\//, '')) : onDisk.has(path);
  return ({ candidates }) => {
    const path = candidates
      .flatMap((candidate) => [
        `StreamingAssets/Assets/Resources/Sounds/${candidate}.akb.bytes`,
        `FF9_Data/Sounds/${candidate}.akb`,
        `StreamingAssets/Assets/Resources/Sounds/${candidate}.ogg`,
        `FF9_Data/Sounds/${candidate}.ogg`,
      ])
      .map((file) => file.toLowerCase())
      .find(isSeen);
    return onDisk.get(path) ?? null;
  };
}

/** The Vorbis stream that the game gets from a file. It throws where the game would go wrong. */
export function streamOf(path: string, file: Buffer): Buffer {
  const isAkb = !path.endsWith('.ogg');
  const ogg = isAkb ? file.subarray(0x130, 0x130 + file.readUInt32LE(0xe8)) : file;
  const identification = ogg.indexOf('\x01vorbis', 0, 'latin1');
  const faults = {
    'is not Ogg Vorbis': ogg.toString('latin1', 0, 4) !== 'OggS' || identification !== 28,
    loops: isAkb ? file.readUInt32LE(0xf4) !== 0 : /LoopEnd=/i.test(ogg.toString('latin1')),
    'has a wrong header':
      isAkb &&
      (file.toString('latin1', 0, 4) !== 'AKB2' ||
        file.readUInt32LE(0x08) !== file.length ||
        file.readUInt16LE(0xe6) !== ogg.readUInt32LE(identification + 12)),
  };
  for (const [fault, isFound] of Object.entries(faults)) {
    if (isFound) throw new Error(`${path} ${fault}`);
  }
  return ogg;
}
