import type { WavLayout } from '../../shared/audio/wav-layout.ts';
import { Refusal } from '../../shared/refusal.ts';
import { sizeOfFile } from '../files/size-of-file.ts';
import type { Container } from './container.ts';

const MAX_CHANNELS = 64;
const MIN_RATE = 4000;
const MAX_RATE = 768_000;

const SEND_AGAIN = 'Copy, download or export it again.';
const FAULTS = {
  empty: `holds no sound. ${SEND_AGAIN}`,
  notAudio: 'is not audio that Cuebooth can read. Use WAV, FLAC, MP3, Ogg, Opus, M4A or AIFF.',
  cut: `is cut short: the end of the recording is missing. ${SEND_AGAIN}`,
  damaged: `is damaged or cut short, or has no sound that Cuebooth can decode. ${SEND_AGAIN}`,
};

export function audioRefusal(path: string, fault: keyof typeof FAULTS): Refusal {
  return new Refusal(`${path} ${FAULTS[fault]}`);
}

export async function sizeOfAudio(path: string): Promise<number> {
  const size = await sizeOfFile(path);
  if (size === 0) throw audioRefusal(path, 'empty');
  return size;
}

export function wholeContainer(path: string, container: Container | null): Container {
  if (!container) throw audioRefusal(path, 'notAudio');
  if (!container.whole) throw audioRefusal(path, 'cut');
  return container;
}

export function plausibleLayout(path: string, layout: WavLayout | null): WavLayout {
  if (layout && layout.channels <= MAX_CHANNELS) {
    if (layout.sampleRate >= MIN_RATE && layout.sampleRate <= MAX_RATE) return layout;
  }
  throw audioRefusal(path, 'damaged');
}

/** `frames` is how much sound came out of the file. */
export function refuseIfShort(path: string, container: Container, frames: number): void {
  if (frames < (container.promisedSamples ?? 0)) throw audioRefusal(path, 'cut');
  if (frames === 0) throw audioRefusal(path, 'empty');
}
