import { itemsOf } from '../../items.ts';
import type { ModRequest, ModWarning } from '../../mod-plan.ts';
import type { StardewAddress } from '../address.ts';
import { isWritableKey } from '../pack/content-json.ts';
import { readingsOf, type PackLine } from '../pack/readings.ts';
import { chosenLines } from '../slots/slot-choice.ts';
import type { Cue } from './cues.ts';
import { bothSpellings, keyedPatches, whenOf, type KeyedEntry } from './keyed-patches.ts';
import type { VoicePatch } from './plan-voices.ts';
import { EXPRESSION, type Expression } from './voice.ts';

const GAME_CUE = 'dialogueCharacter';
const HIDDEN =
  'is hidden by a recording in the same speech: Vox Box then plays no typing sounds in any of its boxes. Record this box too, or skip the recorded ones.';
const SHARED =
  'is left out wherever the game can show another text under the same key and index. To keep it, choose this line under Game, Shared slots.';
const REPLACED = 'is left out, because a pack puts another text in its place.';
const NO_KEY = 'is left out, because Vox Box cannot look this line up.';

interface ExpressionPlan {
  patches: VoicePatch[];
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
  { lines, items = [], language }: ModRequest<StardewAddress>,
  readKeys: ReadonlySet<string>,
  cues: ReadonlyMap<string, Cue>,
): ExpressionPlan {
  const expressions = itemsOf(items, EXPRESSION);
  const plan: ExpressionPlan = { patches: [], uses: [], warnings: [] };
  const warn = ({ id }: PackLine, fault: string): void => {
    plan.warnings.push({ line: id, message: `The expression of ${id} ${fault}` });
  };

  const overrides = new Map<string, { override: object; cue: Cue | undefined }>();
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

  const entries: (KeyedEntry & { character: string | null })[] = [];
  const chosen = chosenLines(items);
  for (const [key, keyLines] of Map.groupBy(lines, ({ address }) => address.key)) {
    const first = keyLines.find(({ id }) => overrides.has(id));
    if (key === null || !first) continue;
    const character = first.speaker;
    // Vox Box finds an override just as it finds a recording, so each stands in for a clip.
    const slots = keyLines.map((line): PackLine => {
      const own = overrides.get(line.id);
      return { ...line, clip: own ? { id: JSON.stringify(own.override), duration: 0 } : null };
    });
    const { readings, heard, silenced } = readingsOf(key, slots, chosen);
    for (const reading of readings) {
      const list = reading.lines.map((line) => overrides.get(line?.id ?? '')?.override ?? null);
      // A null entry takes back the list of a lower layer, whose text is not the one shown.
      const value = list.length > 0 ? list : null;
      const { order } = reading;
      const when = whenOf(reading, language);
      entries.push(...bothSpellings(key).map((key) => ({ key, value, when, order, character })));
    }
    for (const line of slots.filter(({ clip }) => clip !== null)) {
      const cue = overrides.get(line.id)?.cue;
      if (cue) plan.uses.push({ character, cue });
      // It is still written, as the recording may be for only one gender or week.
      if (readKeys.has(key)) warn(line, HIDDEN);
      else if (silenced.has(line)) warn(line, SHARED);
      else if (!heard.has(line)) warn(line, REPLACED);
    }
  }
  for (const [character, own] of Map.groupBy(entries, (entry) => entry.character)) {
    const patches = keyedPatches('Mods/ichortower.VoxBox/LineExpressions', own);
    plan.patches.push(...patches.map((patch) => ({ character, patch })));
  }
  return plan;
}
