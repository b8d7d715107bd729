import type { Delivery } from './voice.ts';

const FRAMES_PER_SECOND = 60;
/** The game's timers count whole milliseconds, so a frame takes 16 off them and not 16.67. */
const FRAME_MS = 16;
const LETTER_MS = 30;

export interface Blip {
  /** Seconds. */
  at: number;
  /** Which of the cue's sounds. */
  sound: number;
  /** The speed of playback, which sets both pitch and length. */
  rate: number;
  volume: number;
}

export interface Typing {
  /** The second at which each UTF-16 unit of the text appears. */
  letters: number[];
  blips: Blip[];
}

/**
 * A dialogue box, frame by frame. Vox Box's timer runs beside the one that types, so blips take no
 * notice of letters, spaces or punctuation, and the last starts no later than the last letter.
 * `sounds` are the lengths of the cue's sounds in seconds, and `random` gives 0 up to 1.
 */
export function typingOf(
  text: string,
  { pitch, delay, volume }: Delivery,
  sounds: number[],
  random: () => number,
): Typing {
  const indexIn = ({ length }: number[]): number => Math.floor(random() * length);
  const pick = (list: number[], otherwise: number): number => list[indexIn(list)] ?? otherwise;
  const typing: Typing = { letters: [], blips: [] };
  let [letterTimer, blipTimer, soundingUntil] = [0, 0, 0];
  for (let frame = 0; typing.letters.length < text.length; frame++) {
    const at = frame / FRAMES_PER_SECOND;
    blipTimer -= FRAME_MS;
    if (blipTimer <= 0 && (delay.length > 0 || at >= soundingUntil)) {
      blipTimer = pick(delay, 0);
      const sound = indexIn(sounds);
      const rate = 2 ** (pick(pitch, 0) / 1200);
      typing.blips.push({ at, sound, rate, volume: pick(volume, 1) });
      soundingUntil = at + (sounds[sound] ?? 0) / rate;
    }
    letterTimer -= FRAME_MS;
    if (letterTimer <= 0) {
      letterTimer = LETTER_MS;
      typing.letters.push(at);
    }
  }
  return typing;
}
