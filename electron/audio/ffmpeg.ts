import { constants, setPriority } from 'node:os';
import { execa } from 'execa';
import { findFfmpeg } from './find-ffmpeg.ts';

interface FfmpegOptions {
  signal?: AbortSignal | undefined;
  cwd?: string;
  /** ffmpeg is stopped once it has written this much to standard output. */
  maxBytes?: number;
}

/** The message holds a command that can be pasted into a terminal. */
export class FfmpegError extends Error {
  override name = 'FfmpegError';
  readonly reason: 'rejected' | 'too-much-output' | 'disk-full' | 'crashed';

  constructor(message: string, reason: FfmpegError['reason']) {
    super(message);
    this.reason = reason;
  }
}

const searches = new Map<string | undefined, Promise<string>>();

/** A failed search is forgotten, so that installing ffmpeg needs no restart. */
export function ffmpegPath(): Promise<string> {
  const chosen = process.env.CUEBOOTH_FFMPEG;
  let search = searches.get(chosen);
  if (!search) {
    search = findFfmpeg(process.env);
    searches.set(chosen, search);
    search.catch(() => searches.delete(chosen));
  }
  return search;
}

export function yieldToRecording(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended already, or its priority is lower still.
  }
}

/** Runs ffmpeg at low priority, with no shell, and gives back its standard output. */
export async function runFfmpeg(args: string[], options: FfmpegOptions = {}): Promise<Uint8Array> {
  const { signal, cwd, maxBytes } = options;
  const program = await ffmpegPath();
  signal?.throwIfAborted();
  const running = execa(program, ['-nostdin', '-v', 'error', ...args], {
    cwd,
    cancelSignal: signal,
    killSignal: 'SIGKILL',
    maxBuffer: { stdout: maxBytes },
    encoding: 'buffer',
    stdin: 'ignore',
    stripFinalNewline: false,
    reject: false,
  });
  yieldToRecording(running.pid);
  const result = await running;
  signal?.throwIfAborted();
  if (!result.failed) return result.stdout;

  const log = new TextDecoder().decode(result.stderr).slice(-2000).trim();
  const ending = result.signal ?? result.code ?? `exit code ${String(result.exitCode)}`;
  const message = `ffmpeg failed (${ending}): ${log}\nIn ${result.cwd}: ${result.escapedCommand}`;
  if (result.isMaxBuffer) throw new FfmpegError(message, 'too-much-output');
  if (log.includes('No space left on device')) throw new FfmpegError(message, 'disk-full');
  throw new FfmpegError(message, result.exitCode === undefined ? 'crashed' : 'rejected');
}
