import { Refusal } from '../../shared/refusal.ts';

const DISK_FULL = 'the disk is full. Free some space, then try again';
const NOT_ALLOWED =
  'permission was denied. Check that it is not read-only or open in another program';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'it does not exist. Check the path',
  ENOTDIR: 'part of the path is a file, not a folder',
  EISDIR: 'it is a folder, not a file',
  EEXIST: 'a file is in the way',
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: 'the disk is read-only',
  EBUSY: 'another program is using it. Close the game or that program, then try again',
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EFBIG: 'the disk has no room for a file this large. Free some space, then try again',
  SQLITE_FULL: DISK_FULL,
  ENAMETOOLONG: 'the path is too long. Choose a shorter one',
  ELOOP: 'its links form a loop',
  EIO: 'the disk reported an error',
};

export function codeOf(error: unknown): string | undefined {
  const { code } = Object(error) as { code?: unknown };
  return typeof code === 'string' ? code : undefined;
}

/** For `catch`: a file that does not exist gives null. */
export function orMissing(error: unknown): null {
  if (codeOf(error) === 'ENOENT') return null;
  throw error;
}

/**
 * Turns a failure of the file system into a `Refusal`; any other error comes back as it is.
 * `action` completes "Cannot …", as in `read /mods/a.mes`.
 */
export function fileRefusal(error: unknown, action: string): unknown {
  const cause = CAUSES[codeOf(error) ?? ''];
  return cause ? new Refusal(`Cannot ${action}: ${cause}.`, { cause: error }) : error;
}
