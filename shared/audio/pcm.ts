/** Mono sound. Full scale is ±1. */
export interface Pcm {
  sampleRate: number;
  samples: Float32Array;
}

export function durationOf(pcm: Pcm): number {
  return pcm.samples.length / pcm.sampleRate;
}
