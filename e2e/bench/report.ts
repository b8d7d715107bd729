/** One measured figure, and the most or least that it may be. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
  /** The measurements behind it, baseline included. */
  detail?: string;
}

/** Prints a figure. One that misses its target makes the run fail. */
export function report({ name, value, unit, atMost, atLeast, detail }: Figure): void {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const target = atMost === undefined ? atLeast !== undefined && `≥ ${atLeast}` : `≤ ${atMost}`;
  const verdict = target ? (met ? 'ok  ' : 'MISS') : '    ';
  const shown = `${Number(value.toPrecision(3))} ${unit}${target ? ` (target ${target})` : ''}`;
  console.log(`${verdict} ${name}: ${shown}${detail ? `\n       ${detail}` : ''}`);
  if (!met) process.exitCode = 1;
}
