import * as fc from 'fast-check';

/** Copies of a file with a few bytes changed, a quarter of them cut short as well. */
export function damaged(whole: Uint8Array) {
  const place = fc.noBias(fc.nat(whole.length - 1));
  const changes = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 3 });
  return fc.tuple(changes, place, fc.nat(3)).map(([changed, end, lot]) => {
    const bytes = Uint8Array.from(whole);
    for (const [at, byte] of changed) bytes[at] = byte;
    return lot === 1 ? bytes.slice(0, end) : bytes;
  });
}
