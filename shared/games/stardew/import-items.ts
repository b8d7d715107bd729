import { z } from 'zod';
import type { ItemType } from '../items.ts';

/** A pack whose lines are in the script, by its UniqueID. The exported mod depends on it. */
export const sourcePackType: ItemType<{ name: string }> = {
  name: 'source-pack',
  schema: z.object({ name: z.string() }),
};

const footprint = z.object({
  /** Its place among the project's packs. A later pack's text wins. */
  position: z.number(),
  /** By asset, the keys whose earlier text the game never shows with this pack. */
  replaced: z.record(z.string(), z.array(z.string())),
  /** By asset, the keys that it changes only under some condition. */
  edited: z.record(z.string(), z.array(z.string())),
  /** By the ID of a line of the game's own, this pack's lines that no condition tells from it. */
  rivals: z.record(z.string(), z.array(z.string())),
});
export type Footprint = z.infer<typeof footprint>;

/** What a pack wrote, by its UniqueID, so that later imports need not have the pack at hand. */
export const footprintType: ItemType<Footprint> = { name: 'pack-footprint', schema: footprint };

/** Where the game's content was last imported from, so that a later pack is read over it. */
export const contentFolderType: ItemType<{ path: string }> = {
  name: 'content-folder',
  schema: z.object({ path: z.string() }),
};

export const importItemTypes: ItemType[] = [sourcePackType, footprintType, contentFolderType];
