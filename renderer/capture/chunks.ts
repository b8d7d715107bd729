import { toMono } from '../../shared/audio/mono.ts';
import { peakOf, type Pcm } from '../../shared/audio/pcm.ts';

/** About 10 ms of sound, exactly as the device delivered it. */
export interface Chunk {
  /** Interleaved. */
  samples: Float32Array<ArrayBuffer>;
  frames: number;
  channels: number;
  sampleRate: number;
  peak: number;
  /** Sound was lost just before this chunk. */
  afterGap: boolean;
  /** When it ended, by `performance.now()`. A busy page reads it much later than that. */
  heardAt: number;
}

/** Chromium holds this many chunks, a minute's worth, while the page is too busy to read them. */
const BACKLOG = 6000;
/** Timestamps jitter by a few chunks even when nothing is lost. */
const GAP_MICROSECONDS = 250_000;

/** A device's clock may be slower than the page's by less than this ratio. */
const CLOCK_SLACK = 1.05;

function chunkOf(data: AudioData, afterGap: boolean, heardAt: number): Chunk {
  const { numberOfFrames: frames, numberOfChannels: channels, sampleRate } = data;
  const samples = new Float32Array(frames * channels);
  data.copyTo(samples, { planeIndex: 0, format: 'f32' });
  const peak = peakOf(samples);
  return { samples, frames, channels, sampleRate, peak, afterGap, heardAt };
}

/**
 * Reads a track until it ends. Unlike Web Audio, this never resamples, and needs neither a user
 * gesture nor an output device.
 */
export async function readChunks(
  track: MediaStreamTrack,
  onChunk: (chunk: Chunk) => void,
): Promise<void> {
  const processor = new MediaStreamTrackProcessor({ track, maxBufferSize: BACKLOG });
  const reader = processor.readable.getReader();
  let due = Infinity;
  let dropped = 0;
  let heardAt = Infinity;
  for (;;) {
    const { done, value: data } = await reader.read();
    if (done) return;
    const { totalFrames = 0, deliveredFrames = 0 } = track.stats ?? {};
    const afterGap =
      totalFrames - deliveredFrames > dropped || data.timestamp - due > GAP_MICROSECONDS;
    dropped = totalFrames - deliveredFrames;
    const step = data.duration + (afterGap ? Math.max(0, data.timestamp - due) : 0);
    due = data.timestamp + data.duration;
    // Timestamps count from no known moment, but sound was heard no later than it is read, and
    // straight after the sound before it.
    heardAt = Math.min(performance.now(), heardAt + (step / 1000) * CLOCK_SLACK);
    const chunk = chunkOf(data, afterGap, heardAt);
    data.close();
    onChunk(chunk);
  }
}

export function joined(chunks: Chunk[]): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(chunks.reduce((sum, chunk) => sum + chunk.samples.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    samples.set(chunk.samples, offset);
    offset += chunk.samples.length;
  }
  return samples;
}

export function monoOf(chunks: Chunk[]): Pcm {
  const { channels = 1, sampleRate = 48_000 } = chunks[0] ?? {};
  const all = joined(chunks);
  const apart = Array.from({ length: channels }, (_, channel) =>
    all.filter((_, index) => index % channels === channel),
  );
  return { sampleRate, samples: toMono(apart, sampleRate) };
}
