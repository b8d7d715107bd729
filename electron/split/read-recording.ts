import type { Recording } from '../../shared/audio/matching/match-recording.ts';
import { SpectrogramWriter } from '../../shared/audio/matching/spectrogram.ts';
import { toMono } from '../../shared/audio/mono.ts';
import { peakOf } from '../../shared/audio/pcm.ts';
import { streamAudio } from './stream-audio.ts';

export const PEAKS_PER_SECOND = 50;

/** Goes through a file once, and keeps only its spectrogram and its waveform. */
export async function readRecording(
  file: string,
  signal: AbortSignal,
  progress: (done: number) => void,
): Promise<Recording & { peaks: number[] }> {
  let writer: SpectrogramWriter | undefined;
  let duration = 0;
  const peaks: number[] = [];
  for await (const { sampleRate, channels, offset, expectedSeconds } of streamAudio(file, signal)) {
    const samples = toMono(channels, sampleRate);
    (writer ??= new SpectrogramWriter(sampleRate)).write(samples);
    for (let i = 0; i < samples.length;) {
      const moment = Math.floor(((offset + i) * PEAKS_PER_SECOND) / sampleRate);
      const next = Math.ceil(((moment + 1) * sampleRate) / PEAKS_PER_SECOND) - offset;
      const peak = Math.max(peaks[moment] ?? 0, peakOf(samples.subarray(i, next)));
      i = next;
      peaks[moment] = Math.min(1, Math.round(peak * 1000) / 1000);
    }
    duration = (offset + samples.length) / sampleRate;
    progress(duration / Math.max(duration, expectedSeconds || duration + 600));
  }
  return { sound: writer?.finish() ?? new Uint8Array(), duration, peaks };
}
