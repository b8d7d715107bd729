import { readdirSync } from 'node:fs';
import { runFfmpeg } from '../../electron/audio/ffmpeg.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { corpusPath } from '../corpus/corpus.ts';

const RATE = 48_000;

/** Returns a maker of takes of real speech, as a microphone would give them. No two are equal. */
export async function speechTakes(): Promise<(n: number, seconds: number) => Pcm> {
  const clips: Buffer[] = [];
  for (const name of readdirSync(corpusPath('speech')).filter((each) => each.endsWith('.flac'))) {
    const args = ['-i', corpusPath('speech', name), '-ar', String(RATE), '-f', 'f32le', 'pipe:1'];
    clips.push(Buffer.from(await runFfmpeg(args, { maxBytes: 2 ** 26 })));
  }
  const speech = new Float32Array(new Uint8Array(Buffer.concat(clips)).buffer);
  return (n, seconds) => {
    const start = (n * 104_729) % (speech.length - seconds * RATE);
    const gain = 10 ** (-(3 + (n % 20)) / 20);
    return {
      sampleRate: RATE,
      samples: speech.slice(start, start + seconds * RATE).map((sample) => sample * gain),
    };
  };
}
