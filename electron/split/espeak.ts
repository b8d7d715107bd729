import type loadEspeak from '@echogarden/espeak-ng-emscripten';
import { ANY_WORDS, type Synthesiser } from '../../shared/audio/matching/synthesiser.ts';
import { sayablePieces } from '../../shared/audio/matching/sayable.ts';

type Espeak = Awaited<ReturnType<typeof loadEspeak>>;
type Loaded = { espeak: Espeak; speaker: InstanceType<Espeak['eSpeakNGWorker']>; voice?: string };

/** Once for each thread, and only when it is needed: its data takes 24 MB. */
let loading: Promise<Loaded> | undefined;

async function load(): Promise<Loaded> {
  const espeak = await (await import('@echogarden/espeak-ng-emscripten')).default();
  return { espeak, speaker: new espeak.eSpeakNGWorker() };
}

/** Leaves out stress, tone and changes of language. */
function plain(phone: string): string {
  return phone.replace(/\(.*?\)|[ˈˌ\d|-]/g, '');
}

/** Its sound serves only for comparing, and never leaves the thread. */
export async function synthesiserFor(voice: string): Promise<Synthesiser> {
  const loaded = await (loading ??= load());
  const { espeak, speaker } = loaded;
  const choose = (): void => {
    if (loaded.voice === voice) return;
    if (speaker.set_voice(voice) !== 0) throw new Error(`eSpeak NG has no voice "${voice}"`);
    loaded.voice = voice;
  };
  const phonesOf = (words: string): string[] => {
    const { ptr } = speaker.convert_to_phonemes(words, true);
    const bytes = espeak.HEAPU8.subarray(ptr, espeak.HEAPU8.indexOf(0, ptr));
    return plain(new TextDecoder().decode(bytes)).match(/[^_\s]+/g) ?? [];
  };
  let room = new Float32Array();
  return {
    phonesOf(text) {
      choose();
      return sayablePieces(text).flatMap((words) => (words === null ? ANY_WORDS : phonesOf(words)));
    },
    speak(text) {
      choose();
      const blocks: Int16Array[] = [];
      const phones: { phone: string; start: number }[] = [];
      speaker.synthesize(sayablePieces(text).join(' '), (block, events) => {
        blocks.push(block);
        for (const { type, id, audio_position: time } of events) {
          if (type === 'phoneme') phones.push({ phone: plain(String(id)), start: time / 1000 });
        }
      });
      const length = blocks.reduce((sum, block) => sum + block.length, 0);
      if (room.length < length) room = new Float32Array(length);
      const samples = room.subarray(0, length);
      let at = 0;
      for (const block of blocks) for (const sample of block) samples[at++] = sample / 0x8000;
      return { pcm: { sampleRate: speaker.get_samplerate(), samples }, phones };
    },
  };
}
