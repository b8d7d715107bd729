import { z } from 'zod';
import type { ItemType } from '../../items.ts';

/** The key of an item of which a project has only one. */
export const THE_PACK = 'pack';

const text = z.string().max(200);

/** Other mods, update checks and players' settings know the pack by it, so no rename changes it. */
export const packIdType: ItemType<{ id: string }> = {
  name: 'pack-id',
  schema: z.object({ id: text }),
};

export const updateKeysType: ItemType<{ keys: string[] }> = {
  name: 'update-keys',
  schema: z.object({ keys: z.array(text).max(100) }),
};

export interface DependencyTerms {
  /** Empty for any. */
  minimumVersion: string;
  required: boolean;
}

/** By the other mod's ID. It adds a dependency, or changes the terms of one that the pack has. */
export const dependencyType: ItemType<DependencyTerms> = {
  name: 'dependency',
  schema: z.object({ minimumVersion: text, required: z.boolean() }),
};

export const manifestItemTypes: ItemType[] = [packIdType, updateKeysType, dependencyType];
