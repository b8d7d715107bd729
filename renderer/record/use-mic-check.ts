import { useEffect, useState } from 'react';
import { judgeMicrophone } from '../../shared/audio/checks/mic-check.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { monoOf, type Chunk } from '../capture/chunks.ts';
import { microphone } from '../capture/microphone.ts';

/** The click that starts the check is not room noise. */
const SETTLE_SECONDS = 0.7;
const ROOM_ENDS = SETTLE_SECONDS + 3;
const SPEECH_ENDS = ROOM_ENDS + 6;

export type MicCheck =
  | { step: 'ready' | 'interrupted' }
  | { step: 'room' | 'speech'; secondsLeft: number }
  | { step: 'done'; speech: Pcm; verdict: ReturnType<typeof judgeMicrophone> };

function judge(chunks: Chunk[]): MicCheck {
  // Mixed as one sound, so that room and speech come from the same input of an interface.
  const { samples, sampleRate } = monoOf(chunks);
  const part = (from: number, to: number): Pcm => ({
    sampleRate,
    samples: samples.subarray(from * sampleRate, to * sampleRate),
  });
  const speech = part(ROOM_ENDS, SPEECH_ENDS);
  return {
    step: 'done',
    speech,
    verdict: judgeMicrophone(part(SETTLE_SECONDS, ROOM_ENDS), speech),
  };
}

export function useMicCheck(): { check: MicCheck; listening: boolean; start: () => void } {
  const [check, setCheck] = useState<MicCheck>({ step: 'ready' });
  const listening = check.step === 'room' || check.step === 'speech';
  useEffect(() => {
    if (!listening) return undefined;
    const chunks: Chunk[] = [];
    let [seconds, shown] = [0, ''];
    const stop = microphone.listen({
      onChunk(chunk) {
        chunks.push(chunk);
        seconds += chunk.frames / chunk.sampleRate;
        if (seconds >= SPEECH_ENDS) {
          stop();
          setCheck(judge(chunks));
          return;
        }
        const step = seconds < ROOM_ENDS ? 'room' : 'speech';
        const secondsLeft = Math.ceil((step === 'room' ? ROOM_ENDS : SPEECH_ENDS) - seconds);
        if (shown !== (shown = `${step}${secondsLeft}`)) setCheck({ step, secondsLeft });
      },
      onEnd: () => setCheck({ step: 'interrupted' }),
    });
    return stop;
  }, [listening]);
  return {
    check,
    listening,
    start: () => setCheck({ step: 'room', secondsLeft: Math.ceil(ROOM_ENDS) }),
  };
}
