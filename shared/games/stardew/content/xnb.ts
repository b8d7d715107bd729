// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient types have no import
/// <reference path="./xnb-core.d.ts" />
import { bufferToXnb, setReaders } from 'xnb/dist/core/xnb-core.cjs';
import { textAt, viewOf } from '../../../audio/wav-layout.ts';
import { Refusal } from '../../../refusal.ts';
import { importLimits } from '../limits.ts';

const HEADER_BYTES = 14;
const COMPRESSED = 0xc0;
/** The game's largest table of text unpacks to under 1 MB. */
const MAX_BYTES = 8 * 2 ** 20;
const STRING_TABLE = /DictionaryReader`2\[\[System\.String\b[^\]]*\],\s*\[System\.String[,\]]/;
const DAMAGED = 'It is a damaged XNB file.';

/** Stands for every type, so that the package only unpacks: its own readers lose the keys' order. */
class PayloadReader {
  static isTypeOf = (): boolean => true;
  static hasSubType = (): boolean => false;
  static type = (): string => 'Payload';

  read({ buffer, bytePosition }: { buffer: ArrayBuffer; bytePosition: number }): Uint8Array {
    return new Uint8Array(buffer, bytePosition);
  }
}

/** The package reports its progress on standard output, where the command line's results go. */
function silently<Result>(work: () => Result): Result {
  const host = globalThis as unknown as { console: object };
  const { console } = host;
  const ignore = (): void => undefined;
  host.console = { log: ignore, info: ignore, warn: ignore };
  try {
    return work();
  } finally {
    host.console = console;
  }
}

function checkSizes(bytes: Uint8Array): void {
  if (textAt(bytes, 0, 3) !== 'XNB') throw new Refusal('It is not an XNB file.');
  const view = viewOf(bytes);
  if (bytes.length < HEADER_BYTES || view.getUint32(6, true) !== bytes.length) {
    throw new Refusal('It is a damaged XNB file: its length is not the one that it states.');
  }
  const unpacked = view.getUint8(5) & COMPRESSED ? view.getUint32(10, true) : 0;
  if (Math.max(unpacked, bytes.length) > MAX_BYTES) {
    throw new Refusal('It claims to hold over 8 MB, so it is damaged or is not a table of text.');
  }
}

function entriesOf(payload: Uint8Array): Map<string, string> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let at = 0;
  const take = (count: number): Uint8Array => {
    if (!(at + count <= payload.length)) throw new RangeError('Past the end');
    return payload.subarray(at, (at += count));
  };
  const varint = (): number => {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const [byte = 0] = take(1);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  };
  const text = (): string | null => (varint() === 0 ? null : decoder.decode(take(varint())));
  const entries = new Map<string, string>();
  for (let left = take(4).reduceRight((sum, byte) => sum * 256 + byte, 0); left > 0; left--) {
    const [key, value] = [text(), text()];
    if (key === null) throw new RangeError('An entry has no key');
    if (
      entries.size === importLimits.jsonValues ||
      (value?.length ?? 0) > importLimits.textLength
    ) {
      throw new RangeError('No table of text is so large');
    }
    if (value !== null) entries.set(key, value);
  }
  return entries;
}

/** The entries of a string table in the game's own format: LZX, LZ4 or uncompressed. */
export function readXnb(bytes: Uint8Array): Map<string, string> {
  checkSizes(bytes);
  try {
    setReaders({ PayloadReader });
    const { readers, content } = silently(() => bufferToXnb(new Uint8Array(bytes).buffer));
    if (STRING_TABLE.test(readers[0]?.type ?? '')) return entriesOf(content as Uint8Array);
  } catch {
    throw new Refusal(DAMAGED);
  }
  throw new Refusal('It does not hold keys with their text.');
}
