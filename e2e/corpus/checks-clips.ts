import { readFileSync } from 'node:fs';
import { runFfmpeg } from '../../electron/audio/ffmpeg.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { corpusPath } from './corpus.ts';

interface Clip {
  name: string;
  text: string;
  pcm: Pcm;
}

export async function decoded(path: string, sampleRate: number): Promise<Pcm> {
  const bytes = await runFfmpeg(['-i', path, '-ar', String(sampleRate), '-f', 'f32le', '-']);
  return { sampleRate, samples: new Float32Array(new Uint8Array(bytes).buffer) };
}

/** The 32 clips. Without `rate`, they take turns at 16, 44.1, 48 and 96 kHz. */
export async function speechClips(rate?: number): Promise<Clip[]> {
  const rows = readFileSync(corpusPath('speech', 'transcripts.tsv'), 'utf8').trim().split('\n');
  const clips: Clip[] = [];
  for (const [i, row] of rows.entries()) {
    const [name = '', text = ''] = row.split('\t');
    const sampleRate = rate ?? [16_000, 44_100, 48_000, 96_000][i % 4] ?? 0;
    clips.push({ name, text, pcm: await decoded(corpusPath('speech', name), sampleRate) });
  }
  if (clips.length !== 32) throw new Error(`Expected 32 clips, and found ${clips.length}.`);
  return clips;
}
