import { Refusal } from '../refusal.ts';
import type { Disk, DiskEntry } from './disk.ts';

/** A disk that holds `files`, keyed by absolute path. */
export function memoryDisk(files: Record<string, string | Uint8Array>): Disk {
  const below = (folder: string) => {
    const prefix = folder.endsWith('/') ? folder : `${folder}/`;
    return Object.keys(files)
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length));
  };
  return {
    kindOf: (path) => (path in files ? 'file' : below(path).length > 0 ? 'folder' : null),
    list(folder) {
      const entries = new Map<string, DiskEntry>();
      for (const path of below(folder).sort()) {
        const name = path.split('/')[0];
        entries.set(name, { name, kind: path === name ? 'file' : 'folder' });
      }
      return [...entries.values()];
    },
    read(file) {
      const content = files[file];
      if (content === undefined) throw new Refusal(`${file} does not exist.`);
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
  };
}
