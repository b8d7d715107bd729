const text = (value) => {
  const bytes = Buffer.from(value);
  const length =
    bytes.length < 128 ? [bytes.length] : [(bytes.length & 127) | 128, bytes.length >> 7];
  return [...length, ...bytes];
};
const int32 = (value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
const READERS = 'Microsoft.Xna.Framework.Content';

function payloadOf(entries, valueType) {
  return [
    2,
    ...text(`${READERS}.DictionaryReader\`2[[System.String, mscorlib],[${valueType}, mscorlib]]`),
    ...int32(0),
    ...text(`${READERS}.StringReader`),
    ...int32(0),
    0,
    1,
    ...int32(entries.length),
    ...entries.flat().flatMap((each) => [2, ...text(each)]),
  ];
}

/** One run of literals, which is a whole LZ4 block. */
function lz4(payload) {
  const more = payload.length - 15;
  return [0xf0, ...Array(Math.floor(more / 255)).fill(255), more % 255, ...payload];
}

/** One verbatim LZX block in which each byte is its own 8-bit code, in frames of 32 KiB. */
function lzx(payload) {
  const bits = (value, count) => value.toString(2).padStart(count, '0');
  // In this pre-tree, the code 0 keeps a length and the code 1 takes 9 from it, modulo 17.
  const preTree = Array.from({ length: 20 }, (_, at) => bits(Number(at === 0 || at === 9), 4)).join(
    '',
  );
  const lengthTree = Array.from({ length: 20 }, (_, at) =>
    bits(Number(at === 0 || at === 16), 4),
  ).join('');
  let head = `0001${bits(payload.length, 24)}${preTree}${'1'.repeat(256)}${preTree}${'0'.repeat(256)}${lengthTree}11${'0'.repeat(247)}`;
  const frames = [];
  for (let at = 0; at < payload.length; at += 0x8000) {
    const frame = payload.slice(at, at + 0x8000);
    const words = (head + frame.map((byte) => bits(byte, 8)).join('')).match(/.{1,16}/g);
    const data = words.flatMap((word) => int32(parseInt(word.padEnd(16, '0'), 2)).slice(0, 2));
    const short = frame.length < 0x8000 ? [0xff, frame.length >> 8, frame.length & 255] : [];
    frames.push([...short, data.length >> 8, data.length & 255, ...data]);
    head = '';
  }
  return [...frames.flat(), 0, 0, 0, 0, 0];
}

/** `entries` are pairs of key and text; `packing` is `plain`, `lz4` or `lzx`. */
export function xnbOf(entries, packing = 'lzx', valueType = 'System.String') {
  const payload = payloadOf(entries, valueType);
  const [flag, pack] = { plain: [0, null], lz4: [0x40, lz4], lzx: [0x80, lzx] }[packing];
  const body = pack ? [...int32(payload.length), ...pack(payload)] : payload;
  return Uint8Array.from([
    ...Buffer.from('XNBw'),
    5,
    flag | 1,
    ...int32(body.length + 10),
    ...body,
  ]);
}
