import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Refusal } from '../../../shared/refusal.ts';
import type { ModOrder } from './mod-order.ts';
import { fold } from './mod-paths.ts';
import { codeOf } from '../../files/file-refusal.ts';

/** The places that an export works in. Links are resolved, so a linked mod folder stays a link. */
export interface ModSite {
  folder: string;
  /** Hidden beside the folder, so that a rename never crosses disks. It holds all those below. */
  workshop: string;
  /** The next mod, while it is built. */
  next: string;
  /** The last mod, from the swap until it is cleared away. */
  previous: string;
  scratch: string;
  isCurrentDirectory: boolean;
}

const PROJECT_DATA = ['takes', 'cache', 'recordings', 'backups', 'project.sqlite'];

/** Works for a path that does not exist yet, and for a link to one. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error;
    const parent = realPath(dirname(path));
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPath(resolve(parent, readlinkSync(path))) : join(parent, basename(path));
  }
}

function holds(outer: string, inner: string): boolean {
  return fold(join(inner, sep)).startsWith(fold(join(outer, sep)));
}

function faultOf(folder: string, { projectFolder, cacheFolder }: ModOrder): string | null {
  const project = realPath(resolve(projectFolder));
  const data = [...PROJECT_DATA.map((name) => join(project, name)), resolve(cacheFolder)];
  if (dirname(folder) === folder) return 'it is the top of a disk';
  if (holds(folder, project)) return "it is the project's own folder, or holds it";
  if (data.map(realPath).some((path) => holds(path, folder) || holds(folder, path))) {
    return 'the project keeps its own data there';
  }
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  return stats && !stats.isDirectory() ? 'it is a file, not a folder' : null;
}

export function siteOf(order: ModOrder): ModSite {
  const folder = realPath(resolve(order.folder));
  const fault = faultOf(folder, order);
  if (fault) {
    throw new Refusal(`Cannot export to ${order.folder}: ${fault}. Choose a folder for the mod.`);
  }
  const current = realPath(process.cwd());
  const isCurrentDirectory = current === folder;
  // Windows renames no folder that a program is in, and elsewhere only the top one is put back.
  if (holds(folder, current) && (!isCurrentDirectory || process.platform === 'win32')) {
    throw new Refusal(
      `Cannot export to ${folder} from inside it. Change to another folder, then export again.`,
    );
  }
  const workshop = join(dirname(folder), `.${basename(folder)}.cuebooth`);
  return {
    folder,
    workshop,
    next: join(workshop, 'next'),
    previous: join(workshop, 'previous'),
    scratch: join(workshop, 'scratch'),
    isCurrentDirectory,
  };
}
