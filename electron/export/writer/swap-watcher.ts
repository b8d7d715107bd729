import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { messageOf } from '../../../shared/refusal.ts';
import { renamePatiently } from '../../files/rename.ts';

// The process that watch-swap.ts starts. Its input ends only when the export dies.
const [previous = '', folder = ''] = process.argv.slice(2);
await text(process.stdin).catch(() => undefined);
try {
  if (!existsSync(folder)) renamePatiently(previous, folder);
} catch (error) {
  console.error(`Could not put ${previous} back (${messageOf(error)}). Export again.`);
}
