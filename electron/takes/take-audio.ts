import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Capture } from '../../shared/audio/capture.ts';
import { analyse, type Analysis } from '../../shared/audio/checks/analysis.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { Refusal } from '../../shared/refusal.ts';
import { writeDurably } from '../files/durable.ts';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';

export interface StoredAudio {
  /** SHA-256 of the WAV file, which is also its name. */
  hash: string;
  sampleRate: number;
  frames: number;
  analysis: Analysis;
}

/** Split over 256 folders, because file managers crawl in a folder of 60,000 files. */
export function audioPath(projectFolder: string, audioHash: string): string {
  return join(projectFolder, 'takes', audioHash.slice(0, 2), `${audioHash}.wav`);
}

export function hashOf(wav: Uint8Array): string {
  return hash('sha256', wav);
}

/** Stores a file under its hash, and returns that. It is on disk for good before any row names it. */
export async function keepAudio(projectFolder: string, wav: Uint8Array): Promise<string> {
  const audioHash = hashOf(wav);
  const path = audioPath(projectFolder, audioHash);
  try {
    const existing = await readFile(path).catch(() => null);
    if (!existing?.equals(wav)) await writeDurably(path, wav);
  } catch (error) {
    throw fileRefusal(error, `save the take in ${projectFolder}`);
  }
  return audioHash;
}

export async function storeAudio(
  projectFolder: string,
  pcm: Pcm,
  capture: Capture | null = null,
): Promise<StoredAudio> {
  return {
    hash: await keepAudio(projectFolder, encodeWav(pcm)),
    sampleRate: pcm.sampleRate,
    frames: pcm.samples.length,
    analysis: analyse(pcm, capture),
  };
}

export async function readAudio(
  projectFolder: string,
  audioHash: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const path = audioPath(projectFolder, audioHash);
  const wav = await readFile(path).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT')
      throw new Refusal(`${path} is missing. Restore it from a copy of the project.`);
    throw fileRefusal(error, `read the take's audio, ${path}`);
  });
  if (hashOf(wav) !== audioHash) {
    throw new Refusal(
      `${path} has been altered or damaged. Restore it from a copy of the project.`,
    );
  }
  return wav;
}
