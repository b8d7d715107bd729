import { create } from 'zustand';
import type { Device } from '../../shared/api/studio.ts';

/** On Linux, a Bluetooth or virtual device comes and goes with no `devicechange` event. */
const LIST_EVERY_MS = 1000;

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
  const devices = { inputs: named('audioinput'), outputs: named('audiooutput') };
  if (JSON.stringify(devices) !== JSON.stringify(useDevices.getState())) {
    useDevices.setState(devices);
  }
}

/** Reports changes to the devices, and to the permission to use them, for as long as the page lives. */
export function watchDevices(watcher: {
  inUse: () => boolean;
  onChange: (goneInputs: Device[]) => void;
}): void {
  const { inUse, onChange } = watcher;
  // A device that is unplugged and plugged in again at once leaves the list as it was.
  const onEvent = (): void => void listDevices().then(() => onChange([]));
  useDevices.subscribe((now, before) =>
    onChange(before.inputs.filter((input) => !findDevice(now.inputs, input))),
  );
  setInterval(() => {
    if (inUse()) void listDevices();
  }, LIST_EVERY_MS);
  navigator.mediaDevices.addEventListener('devicechange', onEvent);
  navigator.permissions.query({ name: 'microphone' }).then(
    (permission) => permission.addEventListener('change', onEvent),
    () => undefined,
  );
}

export function findDevice(devices: Device[], wanted: Device | null): Device | undefined {
  return (
    devices.find(({ id }) => id === wanted?.id) ??
    devices.find(({ label }) => label === wanted?.label)
  );
}
