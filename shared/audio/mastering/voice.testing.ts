/** White noise that is the same on every run, with an RMS level of 1. */
export function hiss(seed = 1) {
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return (seed / 2 ** 31 - 1) * Math.sqrt(3);
  };
}

/** Three seconds: half a second of room, two of buzzing syllables, and room again. `noise` is dBFS. */
export function phrase({ sampleRate = 48_000, peak = 0.1, noise = -90 } = {}) {
  const next = hiss();
  const samples = Float32Array.from({ length: 3 * sampleRate }, (_, i) => {
    const time = i / sampleRate;
    const syllable = time > 0.5 && time < 2.5 ? Math.sin(4 * Math.PI * time) ** 2 : 0;
    let buzz = 0;
    for (let harmonic = 1; harmonic <= 8; harmonic++) {
      buzz += Math.cos(2 * Math.PI * 140 * harmonic * time) / 8;
    }
    return peak * syllable * buzz + next() * 10 ** (noise / 20);
  });
  return { sampleRate, samples };
}

/** The RMS level in dBFS between two times. */
export function levelOf({ samples, sampleRate }, start, end) {
  const part = samples.subarray(Math.round(start * sampleRate), Math.round(end * sampleRate));
  return 10 * Math.log10(part.reduce((sum, sample) => sum + sample * sample, 0) / part.length);
}
