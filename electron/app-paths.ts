import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function packageRoot(folder: string): string {
  const found = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return found ? folder : packageRoot(dirname(folder));
}

/** The same folder whether this runs from source or from `dist/`. */
export const APP_ROOT = packageRoot(import.meta.dirname);
export const RENDERER_FOLDER = join(APP_ROOT, 'dist', 'renderer');
export const SAMPLES_FOLDER = join(APP_ROOT, 'resources', 'samples');
