import type { ComponentProps, JSX } from 'react';
import type { Device } from '../../shared/api/studio.ts';
import { findDevice } from '../capture/devices.ts';

interface Props extends ComponentProps<'select'> {
  devices: Device[];
  wanted: Device | null;
  /** The name of the system's own choice. */
  standard: string;
  onChoose: (device: Device | null) => void;
}

export function DeviceSelect({ devices, wanted, standard, onChoose, ...rest }: Props): JSX.Element {
  const found = findDevice(devices, wanted);
  return (
    <select
      {...rest}
      value={(found ?? wanted)?.id ?? ''}
      onChange={({ target }) => onChoose(devices.find(({ id }) => id === target.value) ?? null)}
    >
      <option value="">{standard}</option>
      {devices.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
      {wanted && !found && (
        <option value={wanted.id} disabled>
          {wanted.label} (not connected)
        </option>
      )}
    </select>
  );
}
