const VERSION = /^v?(\d{1,9})(?:\.(\d{1,9}))?(?:\.(\d{1,9}))?(-[a-z\d]+(?:[.-][a-z\d]+)*)?$/i;

/** As SMAPI writes it: `v1.2` is `1.2.0`. Null if SMAPI would not take it. */
export function semanticVersion(written: string): string | null {
  const [, major = '0', minor = '0', patch = '0', label = ''] = VERSION.exec(written.trim()) ?? [];
  const numbers = [major, minor, patch].map(Number).join('.');
  return numbers === '0.0.0' ? null : numbers + label;
}

/** A beta is older than the release that it is named for. False if either is no version. */
export function isOlder(version: string, other: string): boolean {
  const [mine, theirs] = [version, other].map((each) => semanticVersion(each)?.split(/-(.*)/));
  if (!mine || !theirs) return false;
  const compare = (a = '', b = ''): number => a.localeCompare(b, 'en', { numeric: true });
  const order = compare(mine[0], theirs[0]);
  if (order !== 0) return order < 0;
  return mine[1] !== undefined && (theirs[1] === undefined || compare(mine[1], theirs[1]) < 0);
}
