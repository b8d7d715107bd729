import { durationOf, type Pcm } from '../../../../shared/audio/pcm.ts';
import { decodeWav, encodeWav } from '../../../../shared/audio/wav.ts';
import { mixOf, standInSound } from '../../../../shared/games/stardew/voices/blip-sound.ts';
import { typingOf } from '../../../../shared/games/stardew/voices/typing.ts';
import type { Delivery } from '../../../../shared/games/stardew/voices/voice.ts';
import { request } from '../../../api/client.ts';
import { claimSpeakers, routeToOutput } from '../../../takes/playback.ts';
import type { RecordedBlip } from './use-voices.ts';

/** A blip as it will be exported. */
export async function fetchBlip({ id, take }: RecordedBlip): Promise<Pcm> {
  const path = `takes/${take}/mastered?${new URLSearchParams({ line: id })}`;
  const response = await request(path, { cache: 'no-store' });
  return decodeWav(new Uint8Array(await response.arrayBuffer()));
}

export interface TypedBox {
  text: string;
  delivery: Delivery;
  /** With none, a stand-in for the game's sound plays. */
  blips: RecordedBlip[];
}

/** Plays a box under the playback ID `id`, and tells `show` how much of the text has appeared. */
export async function playTyping(
  id: string,
  { text, delivery, blips }: TypedBox,
  show: (letters: number) => void,
): Promise<void> {
  const audio = new Audio();
  const stopped = new AbortController();
  const release = claimSpeakers(id, () => stopped.abort());
  try {
    show(0);
    const sounds = blips.length > 0 ? await Promise.all(blips.map(fetchBlip)) : [standInSound()];
    const typing = typingOf(text, delivery, sounds.map(durationOf), Math.random);
    const wav = encodeWav(mixOf(typing, sounds));
    audio.src = URL.createObjectURL(new Blob([wav], { type: 'audio/wav' }));
    await routeToOutput(audio);
    // Frames stop in a hidden window, but the loop must still end with the sound.
    let wake = (): void => undefined;
    audio.onended = stopped.signal.onabort = () => wake();
    if (!stopped.signal.aborted) await audio.play();
    while (!stopped.signal.aborted && !audio.ended) {
      show(typing.letters.findLastIndex((at) => at <= audio.currentTime) + 1);
      await new Promise<void>((resolve) => {
        wake = resolve;
        requestAnimationFrame(() => resolve());
      });
    }
  } finally {
    audio.pause();
    URL.revokeObjectURL(audio.src);
    release();
  }
}
