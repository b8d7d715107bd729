import type { Container } from './container.ts';

/** How ffmpeg opens any audio file. None of these formats can refer to another, as a playlist does. */
export function inputArguments(path: string, demuxer: Container['demuxer']): string[] {
  const limits = ['-protocol_whitelist', 'file', '-format_whitelist', demuxer];
  return [...limits, '-f', demuxer, '-i', `file:${path}`];
}

/** Writes the first sound of an input as a WAV of floats. */
export function floatWavArguments(output = 'pipe:1', input = 0): string[] {
  return ['-map', `${input}:a:0`, '-map_metadata', '-1', '-c:a', 'pcm_f32le', '-f', 'wav', output];
}

/** Opens a file that is read to its end, so that damage anywhere in it shows. */
export function strictInputArguments(path: string, container: Container): string[] {
  const { demuxer, promisedSamples } = container;
  // Elsewhere a tag after the sound counts as an error, and the length is checked in another way.
  const stopAtError = demuxer === 'ogg' || demuxer === 'mov' || promisedSamples === 0;
  return [...(stopAtError ? ['-xerror'] : []), ...inputArguments(path, demuxer)];
}
