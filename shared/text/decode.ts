export interface DecodedText {
  text: string;
  /** Set when the file is not clean Unicode: how it was read, which the user should hear. */
  assumedEncoding: string | null;
}

function markedEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Every format read here has ASCII syntax, so unmarked UTF-16 has zeros on one side of a pair.
  const head = bytes.subarray(0, 256);
  const zerosAt = (side: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zerosAt(1) > head.length / 8 && zerosAt(1) > 4 * zerosAt(0)) return 'utf-16le';
  if (zerosAt(0) > head.length / 8 && zerosAt(0) > 4 * zerosAt(1)) return 'utf-16be';
  return null;
}

const DAMAGED_UTF8 = 'UTF-8 with damaged characters';

/**
 * Text in a code page rarely forms UTF-8 sequences by chance, and never mostly. Hardly ever do they
 * spell a Latin letter or a quotation mark, so one of those outweighs a stray byte.
 */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return true;
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) balance -= 1;
    else if ((code >= 0xa0 && code <= 0x17f) || (code >= 0x2010 && code <= 0x2026)) balance += 1;
    else if (code > 0x7f && (code < 0xdc00 || code > 0xdfff)) balance += 0.2;
  }
  return balance >= 0;
}

/** A byte that is no part of a UTF-8 sequence is most often a letter pasted from the code page. */
function withStraysMended(bytes: Uint8Array, legacyEncoding: string): Uint8Array {
  const legacy = new TextDecoder(legacyEncoding);
  const letters = Array.from({ length: 256 }, (_, byte) =>
    new TextEncoder().encode(legacy.decode(Uint8Array.of(byte))),
  );
  const continues = (byte = 0): boolean => (byte & 0xc0) === 0x80;
  const mended = new Uint8Array(3 * bytes.length);
  let [length, owed] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    const isOwed: boolean = owed > 0 && continues(byte);
    const leads = byte >= 0xc2 && byte <= 0xf4 && continues(bytes[at + 1]);
    owed = isOwed ? owed - 1 : leads ? Math.clz32(~(byte << 24)) - 1 : 0;
    if (byte < 0x80 || isOwed || leads) mended[length++] = byte;
    else for (const part of letters[byte] ?? []) mended[length++] = part;
  }
  return mended.subarray(0, length);
}

/**
 * Reads UTF-8 and UTF-16, with or without a byte-order mark. Anything else is read in
 * `legacyEncoding`, the Windows code page of the project's language. Line ends are kept.
 */
export function decodeText(bytes: Uint8Array, legacyEncoding: string): DecodedText {
  const marked = markedEncoding(bytes);
  if (marked) return { text: new TextDecoder(marked).decode(bytes), assumedEncoding: null };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), assumedEncoding: null };
  } catch {
    if (isMostlyUtf8(bytes)) {
      const text = new TextDecoder().decode(withStraysMended(bytes, legacyEncoding));
      return { text, assumedEncoding: DAMAGED_UTF8 };
    }
    return { text: new TextDecoder(legacyEncoding).decode(bytes), assumedEncoding: legacyEncoding };
  }
}

/** What an import says of a file that has an `assumedEncoding`. */
export function encodingWarning(assumedEncoding: string): string {
  return assumedEncoding === DAMAGED_UTF8
    ? 'Some of its characters are not UTF-8, and had to be guessed. If letters look wrong, correct them and import it again.'
    : `It is not Unicode and was read as ${assumedEncoding}. If letters look wrong, save it as UTF-8 and import it again.`;
}

/** A tenth of random bytes are control characters that no text has. Zeros may be padding. */
export function isBinary(text: string): boolean {
  const head = text.slice(0, 4096);
  const controls = head.replace(/[^\p{Cc}]|[\s\0\x7f-\x9f]/gu, '');
  return controls.length > Math.max(16, head.length / 20);
}
