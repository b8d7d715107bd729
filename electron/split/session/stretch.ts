import type { Span } from '../../../shared/audio/edit.ts';
import { toMono } from '../../../shared/audio/mono.ts';
import { readWavChannels } from '../../../shared/audio/wav-channels.ts';
import { readWavLayout } from '../../../shared/audio/wav-layout.ts';
import { encodeWav } from '../../../shared/audio/wav.ts';
import { runFfmpeg } from '../../audio/ffmpeg.ts';
import { audioRefusal } from '../../audio/audio-file.ts';
import { inspectLongFile } from '../long-file.ts';
import { readLabel, soundOf } from './split-folder.ts';

/** Ten minutes of stereo at 48 kHz, with room to spare. */
const MOST_BYTES = 2 ** 28;

/** Some seconds of a long recording as a mono WAV file, without decoding the rest. */
export async function stretchOf(
  project: string,
  id: string,
  { start, end }: Span,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const file = soundOf(project, id, await readLabel(project, id));
  const { demuxer } = await inspectLongFile(file);
  const args = [
    ['-protocol_whitelist', 'file', '-format_whitelist', demuxer, '-f', demuxer],
    ['-ss', start.toFixed(4), '-i', `file:${file}`, '-t', (end - start).toFixed(4)],
    ['-map', '0:a:0', '-map_metadata', '-1', '-fs', String(MOST_BYTES)],
    ['-c:a', 'pcm_f32le', '-f', 'wav', 'pipe:1'],
  ];
  const bytes = await runFfmpeg(args.flat(), { signal, maxBytes: 2 * MOST_BYTES });
  const layout = readWavLayout(bytes);
  if (!layout) throw audioRefusal(file, 'damaged');
  const { sampleRate } = layout;
  return encodeWav({ sampleRate, samples: toMono(readWavChannels(bytes, layout), sampleRate) });
}
