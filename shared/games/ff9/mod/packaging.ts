import { decodeText } from '../../../text/decode.ts';
import { ROW_END } from '../../../text/rows.ts';
import type { Packaging } from '../../mod-plan.ts';
import { unwrapAkb, wrapAkb } from './akb.ts';

export const SOUNDS = 'StreamingAssets/Assets/Resources/Sounds';

const ASSET_ROOT = /^(?:streamingassets|ff9_data)\//;
const ROOT_FILES = [
  'memoria.ini',
  'dictionarypatch.txt',
  'battlepatch.txt',
  'battlevoiceeffects.txt',
];
/** A bundle is not listed as a file: it heads a section that names the assets inside it. */
const BUNDLE = /^p0data\d+\.bin$/;

function listEntry(path: string): string[] {
  const lower = path.toLowerCase();
  const entry = lower.replace(ASSET_ROOT, '');
  const isLoaded = entry !== lower || ROOT_FILES.includes(entry);
  return isLoaded && !BUNDLE.test(entry) ? [entry] : [];
}

/** The game never refreshes `ModFileList.txt`, and is silent for a file that it does not name. */
function updateFileList(list: Uint8Array, paths: string[]): string | null {
  const rows = decodeText(list, 'windows-1252').text.split(ROW_END);
  const firstBundle = rows.findIndex((row) => row.includes('<'));
  const bundles = firstBundle < 0 ? [] : rows.splice(firstBundle);
  const listed = new Set(rows.flatMap((row) => row.trim().toLowerCase() || []));
  const present = new Set(paths.flatMap(listEntry));
  const isRight = listed.size === present.size && [...listed].every((row) => present.has(row));
  // With no loose file in the list, the game looks at the disk.
  if (listed.size === 0 || isRight) return null;
  return `${[...[...present].sort(), ...bundles].join('\n').trimEnd()}\n`;
}

export const memoriaPackaging: Packaging = {
  wrap: wrapAkb,
  unwrap: unwrapAkb,
  copyOf: (path) => (path.endsWith('.ogg') ? path.replace(/ogg$/, 'akb.bytes') : null),
  fileList: { path: 'ModFileList.txt', update: updateFileList },
};
