import { readFile, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { gameById } from '../../shared/games/registry.ts';
import { Refusal } from '../../shared/refusal.ts';
import { containerOf, isPlainWav, type Container } from '../audio/container.ts';
import { decodeAudioFile } from '../audio/decode.ts';
import { floatWavArguments, inputArguments } from '../audio/ffmpeg-arguments.ts';
import { FfmpegError, runFfmpeg } from '../audio/ffmpeg.ts';

/** Beside the decoding of a larger file, a start of ffmpeg is nothing. */
const MAX_BATCHED_BYTES = 2 * 2 ** 20;
const MAX_WRAPPED_BYTES = 64 * 2 ** 20;
/** A batch stops decoding a file here, and leaves it to the decoder that has the real limits. */
const MAX_BATCHED_SECONDS = 120;

export interface AudioSource {
  /** The name or path by which the user knows it. */
  file: string;
  /** Where its bytes are, if not at `file`. */
  copy?: string | undefined;
}

/** Why a file gave no sound, in sentences that name it. */
export interface Failure {
  failure: string;
}

interface Source {
  file: string;
  /** The file, or a copy of the audio in it. */
  audio: string;
  /** Set if it is worth decoding with others. */
  container?: Container;
}

/** Whatever is wrong with a file is left for `decodeAudioFile` to put into words. */
async function sourceOf(
  { file, copy: path = file }: AudioSource,
  spare: string,
  game: string,
): Promise<Source> {
  const stats = await stat(path).catch(() => null);
  const isRead = stats?.isFile() && stats.size <= MAX_WRAPPED_BYTES;
  const bytes = isRead ? await readFile(path).catch(() => null) : null;
  if (!bytes) return { file, audio: path };
  const inner = gameById(game).packaging?.unwrap(bytes);
  const audio = inner ?? bytes;
  const container = containerOf(audio);
  const isBatched = container?.whole && !isPlainWav(audio) && audio.length <= MAX_BATCHED_BYTES;
  if (!isBatched && !inner) return { file, audio: path };
  await writeFile(spare, audio);
  return { file, audio: spare, ...(isBatched ? { container } : {}) };
}

/** Writes a WAV beside each source with one ffmpeg. False if any of them upset it. */
async function decodeTogether(all: Source[], cwd: string, signal: AbortSignal): Promise<boolean> {
  const sources = all.flatMap(({ audio, container }) =>
    container ? { name: basename(audio), demuxer: container.demuxer } : [],
  );
  if (sources.length === 0) return false;
  const inputs = sources.flatMap(({ name, demuxer }) => [
    ...['-threads', '1'],
    ...inputArguments(name, demuxer),
  ]);
  const outputs = sources.flatMap(({ name }, index) => [
    ...['-t', String(MAX_BATCHED_SECONDS + 1)],
    ...floatWavArguments(`${name}.wav`, index),
  ]);
  try {
    await runFfmpeg(['-xerror', ...inputs, ...outputs], { cwd, signal });
    return true;
  } catch (error) {
    if (error instanceof FfmpegError) return false;
    throw error;
  }
}

async function batchedSound({ audio, container }: Source): Promise<Pcm | null> {
  const pcm = await decodeAudioFile(`${audio}.wav`).catch(() => null);
  if (!pcm || pcm.samples.length < (container?.promisedSamples ?? 0)) return null;
  return pcm.samples.length > MAX_BATCHED_SECONDS * pcm.sampleRate ? null : pcm;
}

/** A refusal that does not name the file, such as for want of ffmpeg, holds for all files. */
function soundAlone({ file, audio }: Source, signal: AbortSignal): Promise<Pcm | Failure> {
  return decodeAudioFile(audio, signal).catch((error: unknown) => {
    if (!(error instanceof Refusal) || !error.message.includes(audio)) throw error;
    return { failure: error.message.replaceAll(audio, () => file) };
  });
}

/** The sound of each of a few dozen files, in order. `game` may have a wrapping of its own. */
export async function* decodeFiles(
  { files, game }: { files: readonly AudioSource[]; game: string },
  scratch: string,
  signal: AbortSignal,
): AsyncGenerator<Pcm | Failure> {
  const sources: Source[] = [];
  for (const [index, file] of files.entries()) {
    sources.push(await sourceOf(file, join(scratch, String(index)), game));
  }
  const isDecoded = await decodeTogether(sources, scratch, signal);
  for (const source of sources) {
    signal.throwIfAborted();
    const ready = isDecoded && source.container ? await batchedSound(source) : null;
    yield ready ?? (await soundAlone(source, signal));
  }
}
