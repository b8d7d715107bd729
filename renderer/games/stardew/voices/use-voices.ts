import { useMemo } from 'react';
import { create } from 'zustand';
import type { LineRow } from '../../../../shared/api/script.ts';
import { BLIP_BRANCH, blipId } from '../../../../shared/games/stardew/voices/blips.ts';
import { VOICE, type Voice } from '../../../../shared/games/stardew/voices/voice.ts';
import { useCall } from '../../../api/queries.ts';
import { useView } from '../../../studio/view.ts';
import { useItems } from '../../use-items.ts';
import { useLines } from '../../use-lines.ts';

export interface Voices {
  /** By the NPC's internal name. */
  all: ReadonlyMap<string, Voice>;
  /** What the project calls an NPC, after merges and renames. */
  characterOf: (npc: string) => string;
  /** The keys of a character's voices. Merging two characters can leave one with several. */
  voicesOf: (character: string) => string[];
  blipLine: (npc: string, number: number) => LineRow | undefined;
  /** The blips of a voice that have a take to play. */
  recordedBlips: (npc: string | null) => RecordedBlip[];
}

export type RecordedBlip = LineRow & { take: string };

export function isRecorded(line: LineRow | undefined): line is RecordedBlip {
  return line?.status === 'approved' || line?.status === 'recorded';
}

/** A character, or an internal name. Outside React, so that it is kept over a visit to the booth. */
export const useOpenVoice = create<{ name: string | null }>(() => ({ name: null }));

export function openVoice(name: string): void {
  useOpenVoice.setState({ name });
  useView.setState({ workspace: 'game', tool: 'voices' });
}

/** Null while they load. */
export function useVoices(): Voices | null {
  const all = useItems(VOICE);
  const merged = useCall('characters.merged', {}).data;
  const lines = useLines({ branch: [BLIP_BRANCH] });
  return useMemo(() => {
    if (!all || !merged || !lines) return null;
    const characterOf = (npc: string): string =>
      merged.find(({ name }) => name === npc)?.into ?? npc;
    const blipLine: Voices['blipLine'] = (npc, number) => lines.get(blipId(npc, number));
    return {
      all,
      characterOf,
      voicesOf: (character) => [...all.keys()].filter((npc) => characterOf(npc) === character),
      blipLine,
      recordedBlips: (npc) =>
        npc === null
          ? []
          : (all.get(npc)?.blips ?? []).map((number) => blipLine(npc, number)).filter(isRecorded),
    };
  }, [all, merged, lines]);
}
