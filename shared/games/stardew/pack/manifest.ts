import { Refusal } from '../../../refusal.ts';
import { itemsOf, type Item } from '../../items.ts';
import type { ModDetails } from '../../mod-plan.ts';
import { sourcePackType } from '../import-items.ts';
import { asciiName } from './ascii-name.ts';
import {
  dependencyType,
  packIdType,
  THE_PACK,
  updateKeysType,
  type DependencyTerms,
} from './manifest-items.ts';
import { semanticVersion } from './versions.ts';

export const CONTENT_PATCHER = 'Pathoschild.ContentPatcher';
export const VOX_BOX = 'ichortower.VoxBox';
/** The newest format, and the only one that the official schema accepts. */
export const FORMAT = '2.9.0';

export interface Manifest {
  Name: string;
  Author: string;
  Version: string;
  Description: string;
  UniqueID: string;
  UpdateKeys: string[];
  ContentPackFor: { UniqueID: string; MinimumVersion: string };
  Dependencies: { UniqueID: string; MinimumVersion?: string; IsRequired: boolean }[];
}

export interface Dependency extends DependencyTerms {
  id: string;
  name: string;
  /** Why the pack has it: for its voices, for a mod's lines, or because someone added it. */
  reason: 'voices' | 'lines' | 'added';
}

/** SMAPI ignores letter case in IDs. */
export const isSameId = (one: string, other: string): boolean =>
  one.toLowerCase() === other.toLowerCase();

export const packNameOf = ({ name }: ModDetails): string => name.trim() || 'Voices';
const authorOf = ({ author }: ModDetails): string => author.trim() || 'Unknown';

export function suggestedId(details: ModDetails): string {
  return `${asciiName(authorOf(details))}.${asciiName(packNameOf(details))}`;
}

export function updateKeysOf(items: readonly Item[]): string[] {
  return itemsOf(items, updateKeysType).get(THE_PACK)?.keys ?? [];
}

/** Besides Content Patcher. */
export function dependenciesOf(items: readonly Item[]): Dependency[] {
  const written = [...itemsOf(items, dependencyType)];
  const all: Omit<Dependency, keyof DependencyTerms>[] = [
    { id: VOX_BOX, name: 'Vox Box', reason: 'voices' },
    ...[...itemsOf(items, sourcePackType)].map(
      ([id, { name }]) => ({ id, name, reason: 'lines' }) as const,
    ),
    ...written.map(([id]) => ({ id, name: id, reason: 'added' }) as const),
  ];
  return all
    .filter(({ id }, at) => all.findIndex((other) => isSameId(id, other.id)) === at)
    .map((each) => {
      const terms = written.find(([id]) => isSameId(id, each.id))?.[1];
      const required = each.reason === 'voices' || (terms?.required ?? true);
      return { ...each, minimumVersion: terms?.minimumVersion ?? '', required };
    });
}

export function manifestOf(details: ModDetails, items: readonly Item[]): Manifest {
  const Version = semanticVersion(details.version.trim() || '1');
  if (Version === null) {
    throw new Refusal(
      `SMAPI cannot load a mod with the version "${details.version}". Use one such as 1.0.0 or 1.2.0-beta.1.`,
    );
  }
  return {
    Name: packNameOf(details),
    Author: authorOf(details),
    Version,
    Description: details.description.trim() || 'Voiced dialogue for Stardew Valley.',
    UniqueID: itemsOf(items, packIdType).get(THE_PACK)?.id ?? suggestedId(details),
    UpdateKeys: updateKeysOf(items),
    ContentPackFor: { UniqueID: CONTENT_PATCHER, MinimumVersion: FORMAT },
    Dependencies: dependenciesOf(items).map(({ id, minimumVersion: least, required }) => ({
      UniqueID: id,
      ...(least !== '' && { MinimumVersion: semanticVersion(least) ?? least }),
      IsRequired: required,
    })),
  };
}
