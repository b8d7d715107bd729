import { readExportEntries } from './export-entries.ts';
import type { Reading } from './reading.ts';
import type { TextBlock } from './text-block.ts';

/** How many messages the game's battles share. A mod's file may stop short of that. */
export const GENERAL_COUNT = 39;

/** Unlike other `.mes` files, `Follow.mes` has no `[STRT=`: each `[ENDN]` closes a message. */
function followMessages(reading: Reading, file: string): Map<number, string> {
  const pieces = (reading.text(file) ?? '').split('[ENDN]');
  if (pieces.pop()?.trim()) {
    reading.error(
      file,
      'Left out its last message, which has no [ENDN]: the file may have been cut short. Export or download it again.',
    );
  }
  const messages = new Map<number, string>();
  let id: number | null = 0;
  let isBroken = false;
  for (const piece of pieces.map((text) => text.trimStart())) {
    const [tag = '', digits] = /^\[TXID=(?: *(\d{1,9}) *\])?/.exec(piece) ?? [];
    if (tag !== '') id = digits === undefined ? null : Number(digits);
    if (id !== null) messages.set(id++, piece.slice(tag.length));
    else isBroken = true;
  }
  if (isBroken) {
    reading.error(
      file,
      'A [TXID= has no message ID, so the messages after it were left out. Write it as in [TXID=19] and import again.',
    );
  }
  return messages;
}

function exportedMessages(reading: Reading, file: string): Map<number, string> {
  return new Map(
    [...readExportEntries(reading, file).values]
      .filter(([key]) => /^\$btlmessage\d{4}$/.test(key))
      .map(([key, value]) => [Number(key.slice(-4)), value]),
  );
}

/** The messages that all battles share, from `Follow.mes` or an export's `BattleMessages`. */
export function readGeneral(reading: Reading, file: string): TextBlock | null {
  const texts = (/\.mes$/i.test(file) ? followMessages : exportedMessages)(reading, file);
  if (texts.size === 0) {
    if (!reading.hasError(file)) {
      reading.error(file, 'It holds no battle messages. Export or download the file again.');
    }
    return null;
  }
  return {
    id: { kind: 'general' },
    messages: new Map([...texts].map(([id, text]) => [id, reading.message(file, text)])),
    whole: texts.size >= GENERAL_COUNT && [...texts.keys()].every((id) => id < texts.size),
  };
}
