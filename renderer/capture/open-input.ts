import type { Device } from '../../shared/api/studio.ts';
import { messageOf, Refusal } from '../../shared/refusal.ts';
import { findDevice, listDevices, useDevices } from './devices.ts';

const PROBLEMS: Record<string, string | undefined> = {
  NotAllowedError:
    "Cuebooth is not allowed to use the microphone. Allow it in your system's privacy settings " +
    'and, in a browser, beside the address. Then try again.',
  NotFoundError: 'No microphone was found. Plug one in, and Cuebooth will pick it up.',
  NotReadableError:
    'The microphone could not be opened. Close any other program that is using it, then try again.',
};

async function openTrack(device: Device | undefined): Promise<MediaStreamTrack> {
  const stream = await navigator.mediaDevices.getUserMedia({
    audio: {
      deviceId: device && { exact: device.id },
      // These suit calls, and ruin a performance.
      autoGainControl: false,
      echoCancellation: false,
      noiseSuppression: false,
      // Both inputs of an interface: the core later keeps the one that carries the voice.
      channelCount: { ideal: 2 },
    },
  });
  const [track] = stream.getAudioTracks();
  if (!track) throw new DOMException('No track', 'NotFoundError');
  return track;
}

/** Opens the wanted input, or the system's default if that one is not connected. */
export async function openInput(wanted: Device | null): Promise<MediaStreamTrack> {
  if (!('MediaStreamTrackProcessor' in globalThis)) {
    throw new Refusal(
      'This browser cannot record lossless sound. Open the link in Chrome or Edge.',
    );
  }
  const find = async (): Promise<Device | undefined> => {
    await listDevices();
    return findDevice(useDevices.getState().inputs, wanted);
  };
  try {
    const known = await find();
    const track = await openTrack(known);
    // If this was the first permission, the wanted device has only now been named.
    const named = await find();
    if (known || !named) return track;
    track.stop();
    return await openTrack(named);
  } catch (error) {
    const problem = error instanceof DOMException ? PROBLEMS[error.name] : undefined;
    throw new Refusal(problem ?? `The microphone could not be opened: ${messageOf(error)}`);
  }
}
