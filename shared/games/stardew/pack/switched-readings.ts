import type { Reading } from './readings.ts';
import type { Character } from './switches.ts';

/** Each character of one list doubles its patches. */
export const MOST_SWITCHED = 6;

/** A reading as it is while some characters are on and others off. */
export interface SwitchedReading extends Reading {
  on: Map<Character, boolean>;
}

export function speakersOf({ lines }: Reading): Character[] {
  return [...new Set(lines.flatMap((line) => (line ? [line.speaker] : [])))];
}

function everySetting(speakers: Character[]): Map<Character, boolean>[] {
  return Array.from(
    { length: 2 ** speakers.length },
    (_, off) => new Map(speakers.map((speaker, at) => [speaker, ((off >> at) & 1) === 0])),
  );
}

/**
 * For the readings of a key that several characters share. An entry replaces the whole list, so
 * each setting gets the list that there would be if those who are off had recorded nothing.
 */
export function switchedReadings(readings: Reading[]): SwitchedReading[] {
  const lowest = Math.min(...readings.map(({ order }) => order));
  return readings.flatMap((reading) => {
    const onlyRevoices = reading.lines.some((line) => line?.address.layer?.voiceOnly);
    const hidesLower = reading.order > lowest && !onlyRevoices;
    return everySetting(speakersOf(reading).slice(0, MOST_SWITCHED)).flatMap((on) => {
      const kept = reading.lines.map((line) =>
        line && on.get(line.speaker) !== false ? line : null,
      );
      const lines = kept.slice(0, kept.findLastIndex((line) => line !== null) + 1);
      return lines.length > 0 || hidesLower ? { ...reading, lines, on } : [];
    });
  });
}
