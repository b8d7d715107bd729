import * as fc from 'fast-check';

/** Texts put together from a format's own marks, with a little of any Unicode between them. */
export function soupOf(marks: string[], maxLength = 20) {
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...marks) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
  );
  return fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
}
