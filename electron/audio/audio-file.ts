import { resolve } from 'node:path';
import { Refusal } from '../../shared/refusal.ts';
import type { Container } from './container.ts';

const SEND_AGAIN = 'Copy, download or export it again.';
const FAULTS = {
  notFile: 'is not a file. Choose an audio file.',
  empty: `holds no sound. ${SEND_AGAIN}`,
  notAudio: 'is not audio that Cuebooth can read. Use WAV, FLAC, MP3, Ogg, Opus, M4A or AIFF.',
  cut: `is cut short: the end of the recording is missing. ${SEND_AGAIN}`,
  damaged: `is damaged or cut short, or has no sound that Cuebooth can decode. ${SEND_AGAIN}`,
};

export function audioRefusal(path: string, fault: keyof typeof FAULTS): Refusal {
  return new Refusal(`${path} ${FAULTS[fault]}`);
}

/** ffmpeg's arguments for reading the sound of a file from a stranger. */
export function inputArguments(path: string, { demuxer, promisedSamples }: Container): string[] {
  // Elsewhere a tag after the sound counts as an error, and the length is checked in another way.
  const stopAtError = demuxer === 'ogg' || demuxer === 'mov' || promisedSamples === 0;
  return [
    stopAtError ? ['-xerror'] : [],
    // None of these formats can refer to another file, as a playlist does.
    ['-protocol_whitelist', 'file', '-format_whitelist', demuxer, '-f', demuxer],
    ['-i', `file:${resolve(path)}`, '-map', '0:a:0', '-map_metadata', '-1'],
  ].flat();
}
