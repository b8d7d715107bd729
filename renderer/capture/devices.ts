import { create } from 'zustand';
import type { Device } from '../../shared/api/studio.ts';

export const useDevices = create<{ inputs: Device[]; outputs: Device[] }>(() => ({
  inputs: [],
  outputs: [],
}));

/** The browser names devices only once it has been allowed the microphone. */
export async function listDevices(): Promise<void> {
  const all = await navigator.mediaDevices.enumerateDevices();
  const named = (kind: MediaDeviceKind): Device[] =>
    all
      .filter((device) => device.kind === kind)
      .filter(({ deviceId }) => !['', 'default', 'communications'].includes(deviceId))
      .map(({ deviceId, label }) => ({ id: deviceId, label }));
  useDevices.setState({ inputs: named('audioinput'), outputs: named('audiooutput') });
}

export function findDevice(devices: Device[], wanted: Device | null): Device | undefined {
  return (
    devices.find(({ id }) => id === wanted?.id) ??
    devices.find(({ label }) => label === wanted?.label)
  );
}
