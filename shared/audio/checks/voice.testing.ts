export const gain = (db) => 10 ** (db / 20);

/** A sound is a length in seconds and a function of time. Levels are RMS in dBFS. */
const sound = (seconds, at) => ({ seconds, at });

function whiteNoise(seed) {
  let state = seed * 7919;
  return () => (((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * 2 - 1) * 1.732;
}

const swell = (t, seconds) => Math.min(1, Math.sin((Math.PI * t) / seconds) * 1.5);

export function vowel(seconds, db = -20, pitch = 130) {
  return sound(seconds, (t) => {
    const phase = 2 * Math.PI * pitch * (t - (0.1 * t * t) / seconds);
    let wave = 0;
    for (let n = 1; n <= 12; n++) wave += Math.cos(n * phase) / n;
    return wave * 1.13 * gain(db) * swell(t, seconds);
  });
}

/** Syllables of 0.2 s that vary in pitch and level. */
export function words(seconds, db = -20) {
  const syllables = [0, -3, 2, -5, -1, 1, -4].map((step, i) => vowel(0.2, db + step, 120 + 9 * i));
  return sound(seconds, (t) => syllables[Math.floor(t / 0.2) % 7].at(t % 0.2));
}

export function hiss(seconds, db) {
  const noise = whiteNoise(1);
  return sound(seconds, () => noise() * gain(db));
}

/** A fricative, or a whispered syllable. */
export function breath(seconds, db) {
  const noise = whiteNoise(2);
  return sound(seconds, (t) => noise() * gain(db) * swell(t, seconds));
}

/** A key, or the release of a plosive. `decay` is the time constant. */
export function click(db, decay = 0.004) {
  const noise = whiteNoise(3);
  return sound(decay * 10, (t) => noise() * gain(db) * Math.exp(-t / decay));
}

export function hum(seconds, db, hertz) {
  return sound(seconds, (t) => Math.SQRT2 * gain(db) * Math.sin(2 * Math.PI * hertz * t));
}

export function played({ samples, sampleRate }) {
  return sound(samples.length / sampleRate, (t) => samples[Math.round(t * sampleRate)] ?? 0);
}

/** Each part is a start time and a sound. */
export function mix(seconds, parts, sampleRate = 48000) {
  const samples = new Float32Array(Math.round(seconds * sampleRate));
  for (const [start, part] of parts) {
    const from = Math.round(start * sampleRate);
    const to = Math.min(samples.length, from + Math.round(part.seconds * sampleRate));
    for (let i = Math.max(0, from); i < to; i++) samples[i] += part.at((i - from) / sampleRate);
  }
  return { sampleRate, samples };
}

/** As `mix`, in a quiet room. */
export function inRoom(seconds, parts, sampleRate = 48000) {
  return mix(seconds, [[0, hiss(seconds, -66)], ...parts], sampleRate);
}

export function altered({ samples, sampleRate }, alter) {
  const changed = new Float32Array(samples.length);
  for (let i = 0; i < samples.length; i++) changed[i] = alter(samples[i], i / sampleRate);
  return { sampleRate, samples: changed };
}

export function peakOf({ samples }) {
  return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

/** Driven `db` past full scale, and then turned down to `level`. */
export function overdriven(pcm, db, level = 1) {
  const drive = gain(db) / peakOf(pcm);
  return altered(pcm, (sample) => level * Math.max(-1, Math.min(1, sample * drive)));
}

export function silenced(pcm, start, seconds) {
  return altered(pcm, (sample, t) => (t >= start && t < start + seconds ? 0 : sample));
}
