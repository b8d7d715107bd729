import type { Scene, ScriptLine } from '../../../script/line.ts';
import { allowance, checkLimit } from '../../allowance.ts';
import type { Script, ScriptRequest } from '../../game.ts';
import { ScriptParts } from '../../script-parts.ts';
import type { Ff9Address } from '../address.ts';
import { limits } from '../limits.ts';

/** A zone or a battle. Its lines may be made only as they are asked for. */
export interface SceneLines {
  scene: Scene;
  lines: Iterable<ScriptLine<Ff9Address>>;
}

/** Each page and choice keeps its whole message, and each list of speakers its whole table. */
function storedLength({ source, address }: ScriptLine<Ff9Address>): number {
  const names = address.kind === 'field' ? (address.speakerNames ?? []) : [];
  return names.reduce((sum, name) => sum + name.length, source.length);
}

/** Hands lines over as they come, and gives those that are left. A scene with none is dropped. */
export function gatherLines(
  scenes: Iterable<SceneLines>,
  request: ScriptRequest,
): Pick<Script<Ff9Address>, 'scenes' | 'lines'> {
  const spendLines = allowance(limits.lines, 'lines in one import');
  const spendCharacters = allowance(limits.characters, 'characters in one import');
  const parts = new ScriptParts<Ff9Address>(request);
  for (const { scene, lines } of scenes) {
    const place = `The text of ${scene.path.at(-1) ?? scene.id}`;
    const own: ScriptLine<Ff9Address>[] = [];
    for (const line of lines) {
      checkLimit(place, own.push(line), limits.blockLines, 'lines in a zone or battle');
      spendLines(place, 1);
      spendCharacters(place, storedLength(line));
    }
    if (own.length > 0) parts.add({ scenes: [scene], lines: own });
  }
  return parts.rest;
}
