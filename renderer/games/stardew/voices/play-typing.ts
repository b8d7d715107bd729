import { durationOf, type Pcm } from '../../../../shared/audio/pcm.ts';
import { decodeWav } from '../../../../shared/audio/wav.ts';
import { mixOf, standInSound } from '../../../../shared/games/stardew/voices/blip-sound.ts';
import { typingOf } from '../../../../shared/games/stardew/voices/typing.ts';
import type { Delivery } from '../../../../shared/games/stardew/voices/voice.ts';
import { fetchMastered, playSound, wavFile } from '../../../takes/playback.ts';
import type { RecordedBlip } from './use-voices.ts';

/** A blip as it will be exported. */
export async function fetchBlip({ id, take }: RecordedBlip): Promise<Pcm> {
  const sound = await fetchMastered(take, { line: id });
  return decodeWav(new Uint8Array(await sound.arrayBuffer()));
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
  let letterTimes: number[] = [];
  const mix = async (): Promise<Blob> => {
    const sounds = blips.length > 0 ? await Promise.all(blips.map(fetchBlip)) : [standInSound()];
    const typing = typingOf(text, delivery, sounds.map(durationOf), Math.random);
    letterTimes = typing.letters;
    return wavFile(mixOf(typing, sounds));
  };
  show(0);
  await playSound(id, mix(), (now) => show(letterTimes.findLastIndex((at) => at <= now) + 1));
}
