import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { unwrapAkb, wrapAkb } from './akb.ts';

/** The start of a first page: 44 bytes. */
function ogg(rate, codec = '\x01vorbis') {
  const text = `OggS${'\0'.repeat(22)}\x01\x1e${codec}`.padEnd(44, '\0');
  const bytes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  new DataView(bytes.buffer).setUint32(40, rate, true);
  return bytes;
}

test('the header gives the sizes and the rate, and no loop', () => {
  const akb = wrapAkb(ogg(48000));
  const view = new DataView(akb.buffer);
  const words = [0x08, 0xe8, 0xf0, 0xf4, 0xfc, 0x100].map((at) => view.getUint32(at, true));
  expect([akb.length, view.getUint16(0xe6, true), ...words]).toEqual([
    352, 48000, 352, 44, 0, 0, 0, 0,
  ]);
  expect(unwrapAkb(akb)).toEqual(ogg(48000));
});

test('sound that the game cannot play is not wrapped', () => {
  expect(() => wrapAkb(ogg(96000))).toThrow(/65535 Hz/);
  expect(() => wrapAkb(ogg(48000, 'OpusHead'))).toThrow(/Vorbis/);
});

test('anything but a whole AKB file unwraps to null', () => {
  const others = [new Uint8Array(), ogg(44100), wrapAkb(ogg(44100)).subarray(0, 340)];
  expect(others.map(unwrapAkb)).toEqual([null, null, null]);
});

test('any sound comes back as it was wrapped, and never in part', async () => {
  await fc.assert(
    fc.property(fc.nat(0xffff), fc.uint8Array({ maxLength: 99 }), fc.nat(), (rate, tail, cut) => {
      const sound = Uint8Array.of(...ogg(rate), ...tail);
      const akb = wrapAkb(sound);
      expect([akb.length % 16, unwrapAkb(akb)]).toEqual([0, sound]);
      expect(unwrapAkb(akb.subarray(0, cut % (0x130 + sound.length)))).toBeNull();
    }),
    { seed: 1 },
  );
});
