import { peakOf, type Pcm } from '../pcm.ts';
import { analyse } from './analysis.ts';
import { decibelsOf, SILENCE_DB, together } from './decibels.ts';
import { BLANK_DB, envelopeOf } from './envelope.ts';
import { LEAST_CLEARANCE } from './flags.ts';
import { humDb } from './noise.ts';
import { levelOf } from './speech.ts';

interface Finding {
  ok: boolean;
  message: string;
}

/** Levels are dBFS, and -120 for digital silence. */
export interface MicrophoneJudgement {
  roomDb: number;
  speechDb: number;
  peakDb: number;
  findings: Finding[];
}

/** Stricter than the checks on a take, so that a whisper or a shout will still pass those. */
const GOOD = { peakDb: -10, highestPeakDb: -3, lowestSpeechDb: -34, clearance: 35 };
const HUM_HARMONICS = 6;

const good = (message: string): Finding => ({ ok: true, message });
const change = (message: string): Finding => ({ ok: false, message });

/** The middle one of its levels over tenths of a second, so that a click or a cough does not count. */
function backgroundOf(room: Pcm): number {
  const { levels } = envelopeOf(room);
  const tenths: number[] = [];
  for (let from = 0; from < levels.length; from += 10) {
    const part = Array.from(levels.subarray(from, from + 10));
    tenths.push(together(part) - decibelsOf(part.length));
  }
  return tenths.sort((a, b) => a - b)[tenths.length >> 1] ?? SILENCE_DB;
}

function judgeLevel(speechDb: number, peakDb: number, clipped: boolean): Finding {
  const step = Math.round(GOOD.peakDb - peakDb);
  if (clipped && peakDb < GOOD.highestPeakDb) {
    return change(
      'Your voice distorts before it reaches the computer. Turn the gain down on the microphone or its interface, or move back a little.',
    );
  }
  if (clipped) {
    return change(
      'Your voice is so loud that it distorts. Turn the microphone’s gain down by about 12 dB, then check again.',
    );
  }
  if (peakDb > GOOD.highestPeakDb) {
    return change(
      `A louder line would distort. Turn the microphone’s gain down by about ${-step} dB.`,
    );
  }
  if (speechDb < GOOD.lowestSpeechDb) {
    // A knock on the desk can set the peak far above the voice.
    const rise = Math.max(step, Math.round(GOOD.lowestSpeechDb + 6 - speechDb));
    return change(
      `Your voice is faint. Turn the microphone’s gain up by about ${rise} dB, or move closer to it.`,
    );
  }
  return good('Your speaking level is good.');
}

function judgeRoom(roomDb: number, speechDb: number, hums: boolean): Finding {
  if (roomDb < BLANK_DB - 10) {
    return change(
      'The microphone goes completely silent when you stop speaking, so something is filtering it and may swallow soft words. Switch off noise suppression, the noise gate or “audio enhancements” in your system’s sound settings and the microphone’s own software.',
    );
  }
  if (speechDb - roomDb >= GOOD.clearance) return good('The room is quiet enough.');
  if (hums) {
    return change(
      'There is an electrical hum. Try another USB socket, unplug the laptop’s charger, and keep the microphone’s cable away from power leads and lamps.',
    );
  }
  const amount = speechDb - roomDb < LEAST_CLEARANCE ? 'too much' : 'a little';
  return change(
    `There is ${amount} noise behind your voice. Move to about a hand’s length from the microphone, close the window, and switch off fans. More gain will not help.`,
  );
}

/** `room` is about three seconds with nobody speaking, and `speech` about five of a line. */
export function judgeMicrophone(room: Pcm, speech: Pcm): MicrophoneJudgement {
  const hum = humDb(room, HUM_HARMONICS);
  // The envelope leaves out the lowest pitch of a hum.
  const roomDb = Math.max(backgroundOf(room), hum - 5, SILENCE_DB);
  const peakDb = decibelsOf(peakOf(speech.samples) ** 2);
  const spoken = analyse(speech, null);
  const speechDb = spoken.speech.length > 0 ? levelOf(spoken.speech) : backgroundOf(speech);
  const levels = { roomDb, speechDb, peakDb };

  if (spoken.speech.length === 0 || speechDb < roomDb + 3) {
    const message =
      speechDb < BLANK_DB
        ? 'No sound is coming from this microphone. Check that it is plugged in and not muted, or choose another one.'
        : 'No voice could be heard above the room. Check that this is the microphone you are speaking into, move closer, and try again.';
    return { ...levels, findings: [change(message)] };
  }
  const findings = [
    judgeLevel(speechDb, peakDb, spoken.clipped.length > 0),
    judgeRoom(roomDb, speechDb, hum > roomDb - 4),
  ];
  return { ...levels, findings };
}
