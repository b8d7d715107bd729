import { itemsOf } from '../../items.ts';
import type { ModRequest, ModWarning } from '../../mod-plan.ts';
import type { StardewAddress } from '../address.ts';
import { isWritableKey, type ListAsset } from '../pack/content-json.ts';
import { VOX_BOX } from '../pack/manifest.ts';
import { readingsOf, type PackLine } from '../pack/readings.ts';
import { chosenLines } from '../slots/slot-choice.ts';
import type { Cue } from './cues.ts';
import { EXPRESSION, type Expression } from './voice.ts';

const GAME_CUE = 'dialogueCharacter';
const HIDDEN =
  'is hidden by a recording in the same speech: Vox Box then plays no typing sounds in any of its boxes. Record this box too, or skip the recorded ones.';
const SHARED =
  'is left out wherever the game can show another text under the same key and index. To keep it, choose this line under Game, Shared slots.';
const REPLACED = 'is left out, because a pack puts another text in its place.';
const NO_KEY = 'is left out, because Vox Box cannot look this line up.';

interface ExpressionPlan {
  lists: ListAsset;
  /** The cues that each character's patches name. */
  uses: { character: string | null; cue: Cue }[];
  warnings: ModWarning[];
}

function lenderOf({ sound }: Expression): string | null {
  return sound === null || sound === 'game' ? null : sound.blipsOf;
}

/** Null if it changes nothing. */
function overrideOf({ sound, pitch, delay, volume }: Expression, cue?: Cue): object | null {
  const CueName = sound === 'game' ? GAME_CUE : (cue?.id ?? null);
  const fields = Object.entries({ CueName, Delay: delay, Pitch: pitch, Volume: volume });
  const set = fields.filter(([, value]) => value !== null);
  return set.length > 0 ? Object.fromEntries(set) : null;
}

export function planExpressions(
  { lines, items = [] }: ModRequest<StardewAddress>,
  readKeys: ReadonlySet<string>,
  cues: ReadonlyMap<string, Cue>,
): ExpressionPlan {
  const expressions = itemsOf(items, EXPRESSION);
  const overrides = new Map<string, { override: object; cue: Cue | undefined }>();
  const lists: ListAsset = {
    target: `Mods/${VOX_BOX}/LineExpressions`,
    readings: [],
    elementOf: (line) => overrides.get(line?.id ?? '')?.override ?? null,
  };
  const plan: ExpressionPlan = { lists, uses: [], warnings: [] };
  const warn = ({ id }: PackLine, fault: string): void => {
    plan.warnings.push({ line: id, message: `The expression of ${id} ${fault}` });
  };

  for (const line of lines) {
    const expression = expressions.get(line.id);
    if (!expression) continue;
    const lender = lenderOf(expression);
    const cue = lender === null ? undefined : cues.get(lender);
    if (lender !== null && !cue) {
      warn(
        line,
        `cannot use the blips of ${lender}, because none is ready. Record and approve one.`,
      );
    }
    const override = overrideOf(expression, cue);
    if (!override) continue;
    const { key } = line.address;
    if (key === null || line.unvoiceable !== null || !isWritableKey(key)) warn(line, NO_KEY);
    else overrides.set(line.id, { override, cue });
  }

  const chosen = chosenLines(items);
  for (const [key, keyLines] of Map.groupBy(lines, ({ address }) => address.key)) {
    if (key === null || !keyLines.some(({ id }) => overrides.has(id))) continue;
    // Vox Box finds an override just as it finds a recording, so each stands in for a clip.
    const slots = keyLines.map((line): PackLine => {
      const own = overrides.get(line.id);
      return { ...line, clip: own ? { id: JSON.stringify(own.override), duration: 0 } : null };
    });
    const { readings, heard, silenced } = readingsOf(key, slots, chosen);
    lists.readings.push(...readings);
    for (const line of slots.filter(({ clip }) => clip !== null)) {
      const cue = overrides.get(line.id)?.cue;
      if (cue) plan.uses.push({ character: line.speaker, cue });
      // It is still written, as the recording may be for only one gender or week.
      if (readKeys.has(key)) warn(line, HIDDEN);
      else if (silenced.has(line)) warn(line, SHARED);
      else if (!heard.has(line)) warn(line, REPLACED);
    }
  }
  return plan;
}
