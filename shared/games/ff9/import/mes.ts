import { piecesOf } from '../../../text/rows.ts';
import { allowance } from '../../allowance.ts';
import { parentOf } from '../../disk.ts';
import { limits } from '../limits.ts';
import { listing } from './listing.ts';
import type { Reading } from './reading.ts';
import type { BlockId, Message, TextBlock } from './text-block.ts';

const FRAGMENT = /\[LOADMES=([^[\]\n]*)\]/g;

/** Fragments go in once, so a `[LOADMES]` that is left marks text that is missing. */
function withFragments(file: string, text: string, load: (name: string) => string | null): string {
  const tags = allowance(limits.fragments, '[LOADMES] tags in one file');
  const added = allowance(limits.fragmentCharacters, 'characters from [LOADMES] in one file');
  return text.replace(FRAGMENT, (tag, name: string) => {
    tags(file, 1);
    const fragment = load(name);
    added(file, fragment?.length ?? 0);
    return fragment?.replace(FRAGMENT, '') ?? tag;
  });
}

interface Numbering {
  messages: Map<number, Message>;
  /** `[TXID]` marks a file that replaces chosen messages and leaves the others alone. */
  jumps: boolean;
  /** Tags after which the messages cannot be numbered. */
  breaks: Set<string>;
}

/** Each `[STRT=` takes the next ID. `[ENDN]` cannot be used: a message on a timer has none. */
function numberMessages(reading: Reading, file: string, text: string): Numbering {
  const numbering: Numbering = { messages: new Map(), jumps: false, breaks: new Set() };
  let id: number | null = 0;
  for (const piece of piecesOf(text, /(?=\[(?:STRT|TXID|LOADMES)=)/)) {
    if (piece.startsWith('[STRT=')) {
      if (id !== null) numbering.messages.set(id++, reading.message(file, piece.trimEnd()));
    } else if (/^\[(?:TXID|LOADMES)=/.test(piece)) {
      const digits = /^\[TXID= *(\d{1,9}) *\]/.exec(piece)?.[1];
      id = digits === undefined ? null : Number(digits);
      if (id === null) numbering.breaks.add(/^[^\]\n]{0,80}\]?/.exec(piece)?.[0] ?? '');
      else numbering.jumps = true;
    }
  }
  return numbering;
}

function reportBreaks(reading: Reading, file: string, breaks: readonly string[]): void {
  const missing = breaks.filter((tag) => tag.startsWith('[LOADMES='));
  const misspelt = breaks.filter((tag) => tag.startsWith('[TXID='));
  if (missing.length > 0) {
    const names = missing.map((tag) => `${tag.slice('[LOADMES='.length).replace(']', '')}.mes`);
    reading.error(
      file,
      `It includes ${listing(names)}, which could not be loaded, so the messages after that have no known ID and were left out. Put what is missing in the same folder, or import the game folder with the mod that has it switched on.`,
    );
  }
  if (misspelt.length > 0) {
    reading.error(
      file,
      `There is no message ID in ${listing(misspelt)}, so the messages after that were left out. Write it as in [TXID=200] and import again.`,
    );
  }
}

/** `folders` are those of all the chosen mods, highest priority first: any may supply a fragment. */
export function readMes(
  reading: Reading,
  file: string,
  id: BlockId,
  folders: readonly string[],
): TextBlock | null {
  const text = reading.text(file);
  if (text === null) return null;
  const full = withFragments(file, text, (name) => {
    for (const folder of new Set([...folders, parentOf(file)])) {
      const fragment = reading.find(folder, `${name}.mes`);
      if (fragment !== null) return reading.text(fragment);
    }
    return null;
  });
  const { messages, jumps, breaks } = numberMessages(reading, file, full);
  reportBreaks(reading, file, [...breaks]);
  if (messages.size === 0) {
    if (breaks.size === 0) {
      reading.error(
        file,
        'It holds no message: each one begins with [STRT=. Export or download the file again.',
      );
    }
    return null;
  }
  const last = full.slice(full.lastIndexOf('[STRT='));
  // In battles the game leaves out `[ENDN]` after a name or a number that it fills in.
  const closed =
    /\[ENDN|\[TIME=|\{(?:End|Time|IncreaseSignal)/.test(last) ||
    (id.kind === 'battle' && /.[[{][^[{]*[\]}]$/.test(last.trimEnd()));
  const cutShort = breaks.size === 0 && !closed;
  if (cutShort) {
    reading.warn(
      file,
      'Its last message has no [ENDN], so the file may have been cut short. If lines are missing, export or download it again.',
    );
  }
  return { id, messages, whole: !jumps && !cutShort && breaks.size === 0 };
}
