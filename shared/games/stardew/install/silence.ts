import { readWavChannels } from '../../../audio/wav-channels.ts';
import { readWavLayout, textAt } from '../../../audio/wav-layout.ts';

/** -60 dB, which allows for dither. */
const QUIET = 0.001;
/** Vorbis spends one or two bytes on a block of digital silence, and dozens on any sound. */
const SILENT_PACKET_BYTES = 2;
const HEADER_PACKETS = 3;
const PAGE_HEADER_BYTES = 27;

function isSilentOgg(bytes: Uint8Array): boolean {
  let packets = 0;
  for (let at = 0; textAt(bytes, at) === 'OggS';) {
    const table = at + PAGE_HEADER_BYTES;
    const sizes = bytes.subarray(table, table + (bytes[table - 1] ?? 0));
    at = table + sizes.length;
    for (const size of sizes) {
      if (packets >= HEADER_PACKETS && size > SILENT_PACKET_BYTES) return false;
      if (size < 255) packets += 1;
      at += size;
    }
  }
  return packets > HEADER_PACKETS;
}

/** Whether a file only fills a gap in a list. A damaged one is left for the decoder to report. */
export function isSilence(bytes: Uint8Array): boolean {
  const layout = readWavLayout(bytes);
  if (!layout) return isSilentOgg(bytes);
  if (layout.coding === 'compressed' || layout.dataEnd > bytes.length) return false;
  return readWavChannels(bytes, layout).every((samples) =>
    samples.every((sample) => Math.abs(sample) < QUIET),
  );
}
