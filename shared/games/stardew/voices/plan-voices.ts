import { itemsOf } from '../../items.ts';
import type { ModPlan, ModRequest, ModWarning } from '../../mod-plan.ts';
import type { StardewAddress } from '../address.ts';
import type { ListAsset } from '../pack/content-json.ts';
import { VOX_BOX } from '../pack/manifest.ts';
import { audioChangeOf, cuesOf, type Cue } from './cues.ts';
import { keyedPatches, type Patch } from './keyed-patches.ts';
import { charactersOf, namesOfVoice } from './npc-names.ts';
import { planExpressions } from './plan-expressions.ts';
import { VOICE, type Voice } from './voice.ts';

/** Seconds. A syllable that still has the silence of an automatic trim around it is longer. */
const LONGEST_BLIP = 0.35;

export interface VoicePatch {
  /** Whose on/off switch and included file it belongs to. */
  character: string | null;
  patch: Patch;
}

export interface VoicePlan extends ModPlan {
  patches: VoicePatch[];
  expressions: ListAsset;
}

function voiceWarnings(npc: string, { blips, delay }: Voice, cue: Cue | undefined): ModWarning[] {
  if (!cue) {
    const message = `${npc} keeps the game’s typing sound, because no blip is ready. Record and approve one.`;
    return blips.length > 0 ? [{ line: null, message }] : [];
  }
  // A long sound is in order where the delays leave room for it.
  const room = delay.length === 0 ? Infinity : Math.max(LONGEST_BLIP, Math.max(...delay) / 1000);
  return cue.blips
    .filter(({ clip }) => clip.duration > room)
    .map(({ id, clip }) => ({
      line: id,
      message: `${id} lasts ${Math.round(clip.duration * 1000)} ms, so it will lag or blur. Cut its silence under Game, Voices, or record a shorter one.`,
    }));
}

/** Voice data and line expressions. `readKeys` are the keys that have a line reading. */
export function planVoices(
  request: ModRequest<StardewAddress>,
  readKeys: ReadonlySet<string>,
): VoicePlan {
  const voices = itemsOf(request.items ?? [], VOICE);
  const cues = cuesOf(request.lines);
  const characters = charactersOf(voices.size > 0 ? request.lines : []);
  const expressions = planExpressions(request, readKeys, cues);
  const patches: VoicePatch[] = [];
  const warnings: ModWarning[] = [];
  const uses = [...expressions.uses];

  const taken = new Set(voices.keys());
  for (const [npc, voice] of voices) {
    const cue = cues.get(npc);
    const character = characters.get(npc) ?? npc;
    const names = namesOfVoice(npc, characters, (name) => taken.has(name));
    for (const name of names) taken.add(name);
    const { pitch: Pitch, delay: Delay, volume: Volume } = voice;
    const entry = { ...(cue && { CueName: cue.id }), Delay, Pitch, Volume };
    for (const patch of keyedPatches(
      `Mods/${VOX_BOX}/VoiceData`,
      names.map((key) => ({ key, value: entry })),
    )) {
      patches.push({ character, patch });
    }
    if (cue) uses.push({ character, cue });
    warnings.push(...voiceWarnings(npc, voice, cue));
  }

  // Each character registers every cue that they use, so switching one off takes none from another.
  const registrations = [...Map.groupBy(uses, ({ character }) => character)].map(
    ([character, used]): VoicePatch => ({
      character,
      patch: {
        Action: 'EditData',
        Target: 'Data/AudioChanges',
        Entries: Object.fromEntries(used.map(({ cue }) => [cue.id, audioChangeOf(cue)])),
      },
    }),
  );
  return {
    patches: [...registrations, ...patches],
    expressions: expressions.lists,
    files: [...cues.values()].flatMap(({ files }) => files),
    voiced: [...cues.values()].flatMap(({ blips }) => blips.map(({ id }) => id)),
    warnings: [...warnings, ...expressions.warnings],
  };
}
