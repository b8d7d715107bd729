import type { Facts } from '../project/facts.ts';

/** Whether every take comes with its line, and every line with its scene. */
export function isSelfContained({ scenes, lines, takes }: Facts): boolean {
  const sceneIds = new Set(scenes.map(({ id }) => id));
  const lineIds = new Set(lines.map(({ id }) => id));
  return (
    lines.every(({ scene }) => sceneIds.has(scene)) && takes.every(({ line }) => lineIds.has(line))
  );
}
