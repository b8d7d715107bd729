const MAX_LENGTH = 80;

/** Windows takes such a name for a device, whatever its extension. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/i.test(name);
}

/** A name that every system accepts for a file or folder, as close to `text` as can be. */
export function fileNameFrom(text: string, fallback: string): string {
  const words = text.replace(/[<>:"/\\|?*\p{Cc}\s]+/gu, ' ');
  const name = Array.from(words)
    .slice(0, MAX_LENGTH)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return isDeviceName(name) ? `_${name}` : name || fallback;
}
