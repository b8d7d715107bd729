import { count } from '../../../text/count.ts';
import type { VoicePatch } from '../voices/plan-voices.ts';

/** What a pack holds that needs no take. */
export function extrasOf(patches: VoicePatch[]): string[] {
  const voices = new Set<string | null>();
  const expressions = new Set<string>();
  for (const { character, patch } of patches) {
    for (const [key, value] of Object.entries(patch.Entries as Record<string, object | null>)) {
      if (Array.isArray(value)) {
        const box = (index: number): string => `${key.replaceAll('\\', '/')} ${index}`;
        for (const [index, override] of value.entries()) if (override) expressions.add(box(index));
      } else if (value && 'Delay' in value && !('CueName' in value)) voices.add(character);
    }
  }
  return [
    ...(voices.size > 0 ? [count(voices.size, 'typing voice')] : []),
    ...(expressions.size > 0 ? [count(expressions.size, 'expression')] : []),
  ];
}
