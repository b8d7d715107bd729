import { z } from 'zod';

export const filePath = z.string().min(1).max(4096);

export const fileChoice = z.object({
  title: z.string().max(200),
  /** Windows and Linux have no dialog that picks files and folders alike. */
  kind: z.enum(['folder', 'files']),
  startIn: filePath.optional(),
});
export type FileChoice = z.infer<typeof fileChoice>;

export interface FolderListing {
  path: string;
  /** False when the path asked for is not a folder, and this is the nearest one above it. */
  exact: boolean;
  /** Null at the root of a disk. */
  parent: string | null;
  entries: { name: string; path: string; kind: 'file' | 'folder' | 'project' }[];
  /** Starting points: the home folder and the disks. */
  places: { name: string; path: string }[];
}
