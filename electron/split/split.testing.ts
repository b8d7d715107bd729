import loadEspeak from '@echogarden/espeak-ng-emscripten';

const RATE = 22_050;

const speaker = new (await loadEspeak()).eSpeakNGWorker();

/** Another voice than the one that takes are compared with: a woman's, from England. */
function said(text: string, voice = 'en+f3'): Float32Array {
  const samples: number[] = [];
  speaker.set_voice(voice);
  speaker.synthesize(text, (block) => void samples.push(...block));
  const end = samples.findLastIndex((sample) => Math.abs(sample) > 100);
  return Float32Array.from(samples.slice(0, end), (sample) => sample / 0x10000);
}

/** Words, and pauses in seconds, in a quiet room. `spans` tells where each text lies. */
export function recordingOf(script: (string | number)[], voice?: string) {
  const pieces = script.map((each) =>
    typeof each === 'number' ? new Float32Array(each * RATE) : said(each, voice),
  );
  const samples = new Float32Array(pieces.reduce((sum, { length }) => sum + length, 0));
  const spans: { start: number; end: number }[] = [];
  let at = 0;
  for (const [i, piece] of pieces.entries()) {
    samples.set(piece, at);
    if (typeof script[i] === 'string')
      spans.push({ start: at / RATE, end: (at + piece.length) / RATE });
    at += piece.length;
  }
  for (let i = 0, seed = 1; i < samples.length; i++) {
    seed = (seed * 48_271) % 0x7fffffff;
    samples[i] = Math.round(samples[i] * 0x8000 + (seed / 0x7fffffff - 0.5) * 120) / 0x8000;
  }
  return { pcm: { sampleRate: RATE, samples }, spans };
}
