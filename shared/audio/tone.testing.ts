export function tone(hertz, seconds = 1, sampleRate = 48000, level = 0.5) {
  const samples = Float32Array.from(
    { length: Math.round(seconds * sampleRate) },
    (_, i) => level * Math.sin((2 * Math.PI * hertz * i) / sampleRate),
  );
  return { sampleRate, samples };
}

/** The pitch and peak level of a tone, measured from 0.1 s to 0.3 s. */
export function heard({ samples, sampleRate }) {
  const part = samples.subarray(sampleRate * 0.1, sampleRate * 0.3);
  const rises = part.filter((sample, i) => i > 0 && part[i - 1] < 0 && sample >= 0).length;
  const power = part.reduce((sum, sample) => sum + sample * sample, 0) / part.length;
  return { hertz: Math.round(rises / 4) * 20, level: Math.round(Math.sqrt(power * 2) * 10) / 10 };
}
