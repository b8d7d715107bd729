import { closeSync, openSync, writeSync } from 'node:fs';
import type { Part } from '../../shared/api/split.ts';
import { encodeWav } from '../../shared/audio/wav.ts';

export const RATE = 22_050;

/** Something said at `RATE`, and the line that it is a take of. */
export interface Utterance {
  samples: Float32Array;
  line: string | null;
}

/** Where its words begin and end in the recording, in seconds. */
export interface Truth {
  start: number;
  end: number;
  line: string | null;
}

/** Mulberry32. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function shuffled<Item>(items: Item[], random: () => number): Item[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** An evening's reading: some lines skipped, moved or repeated, and some broken off at first. */
export function performed(inOrder: Utterance[], random: () => number): Utterance[] {
  const order = inOrder.filter(() => random() > 0.08);
  for (let moves = order.length / 5; moves > 0; moves--) {
    const moved = order.splice(Math.floor(random() * order.length), 1);
    order.splice(Math.floor(random() * order.length), 0, ...moved);
  }
  return order.flatMap((take) => {
    const takes = [take];
    if (take.line !== null) while (random() < 0.25) takes.push(take);
    if (take.samples.length < 3 * RATE || random() > 0.1) return takes;
    const length = take.samples.length * (0.2 + 0.3 * random());
    return [{ samples: take.samples.subarray(0, length), line: null }, ...takes];
  });
}

/** From the first to the last 10 ms within 35 dB of the loudest, before any noise is added. */
function wordsIn(samples: Float32Array): [number, number] {
  const size = Math.round(RATE / 100);
  const powers = Array.from({ length: samples.length / size }, (_, i) =>
    samples.subarray(i * size, (i + 1) * size).reduce((sum, sample) => sum + sample * sample, 0),
  );
  const least = Math.max(...powers) * 10 ** -3.5;
  const isWord = (power: number) => power > least;
  return [powers.findIndex(isWord) * size, (powers.findLastIndex(isWord) + 1) * size];
}

/** Writes a 16-bit WAV file piece by piece, with gaps of 0.4 to 3 s and white noise throughout. */
export function writeSession(file: string, said: Utterance[], random: () => number, noiseDb = -50) {
  const output = openSync(file, 'w');
  const header = Buffer.from(encodeWav({ sampleRate: RATE, samples: new Float32Array() }));
  writeSync(output, header);
  const noise = 10 ** (noiseDb / 20) * Math.sqrt(6);
  let length = 0;
  const write = (samples: Float32Array) => {
    const whole = new Int16Array(samples.length);
    for (let i = 0; i < samples.length; i++) {
      const sample = samples[i] + (random() - random()) * noise;
      whole[i] = Math.max(-1, Math.min(1, sample)) * 0x7fff;
    }
    writeSync(output, whole);
    length += samples.length;
  };
  const gap = () => write(new Float32Array(RATE * (0.4 + 2.6 * random())));
  const words = new Map<Float32Array, [number, number]>();
  const truths = said.map(({ samples, line }): Truth => {
    gap();
    const [start, end] = words.get(samples) ?? wordsIn(samples);
    words.set(samples, [start, end]);
    const truth = { start: (length + start) / RATE, end: (length + end) / RATE, line };
    write(samples);
    return truth;
  });
  gap();
  header.writeUInt32LE(36 + 2 * length, 4);
  header.writeUInt32LE(2 * length, 40);
  writeSync(output, header, 0, header.length, 0);
  closeSync(output);
  return { truths, seconds: length / RATE };
}

/** A part is right if it has the take's line, all of its words, and nothing else that was said. */
export function judge(parts: Part[], truths: Truth[]) {
  const heardIn = (part: Part) => truths.filter((t) => t.start < part.end && t.end > part.start);
  const isOnLine = (part: Part) => heardIn(part).some(({ line }) => line === part.line);
  const isWhole = (part: Part) =>
    heardIn(part).some((t) => t.line === part.line && part.start <= t.start && part.end >= t.end);
  const isRight = (part: Part) => isWhole(part) && heardIn(part).length === 1;
  const matches = parts.filter(({ line }) => line !== null);
  const confident = matches.filter((part) => part.confident);
  return {
    takes: truths.filter(({ line }) => line !== null).length,
    right: matches.filter(isRight).length,
    cut: matches.filter((part) => isOnLine(part) && !isWhole(part)).length,
    confident: confident.length,
    confidentWrong: confident.filter((part) => !isRight(part)).length,
    strays: truths.filter(({ line }) => line === null).length,
    straysMatched: matches.filter((part) => heardIn(part).every(({ line }) => line === null))
      .length,
  };
}
