import { count } from '../../../text/count.ts';
import type { VoicePlan } from '../voices/plan-voices.ts';

/** What a pack with no take holds all the same. With no blips, each patch is a typing voice. */
export function extrasOf({ patches, expressions }: VoicePlan): string[] {
  const voices = new Set(patches.map(({ character }) => character));
  const boxes = new Set(
    expressions.readings.flatMap(({ key, lines }) =>
      lines.flatMap((line) => (line ? `${key} ${line.address.index}` : [])),
    ),
  );
  return [
    ...(voices.size > 0 ? [count(voices.size, 'typing voice')] : []),
    ...(boxes.size > 0 ? [count(boxes.size, 'expression')] : []),
  ];
}
