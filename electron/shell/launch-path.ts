import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The project or pack that the app was started with. */
export function launchPath(argv: readonly string[], isPackaged: boolean): string | undefined {
  // Outside a packaged app, the first path is the app's own folder.
  const path = argv.slice(1).filter((argument) => !argument.startsWith('-'))[isPackaged ? 0 : 1];
  if (!path) return undefined;
  try {
    // A Linux file manager may hand over a URL.
    return fileURLToPath(path);
  } catch {
    return resolve(path);
  }
}
