import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, fileRefusal } from '../files/file-refusal.ts';

/** Leaves out editors' projects, peak files, backups and hidden drafts. */
const AUDIO_NAME =
  /^[^.~].*\.(wav|wave|bwf|flac|mp3|ogg|oga|opus|m4a|mp4|aif|aiff|aifc|wma|aac|ac3|mp2|wv|caf|w64)$/i;

/** Differs after every save. Null if there is no such file. */
export async function versionOf(file: string): Promise<string | null> {
  const stats = await stat(file).catch(() => null);
  return stats?.isFile() ? `${stats.size} ${stats.mtimeMs}` : null;
}

/** The version of each audio file in `folder` by name, oldest first. */
export async function audioFilesIn(folder: string): Promise<Map<string, string>> {
  const names = await readdir(folder).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return [];
    throw fileRefusal(error, `read ${folder}`);
  });
  const files: [string, string][] = [];
  for (const name of names.filter((each) => AUDIO_NAME.test(each))) {
    const version = await versionOf(join(folder, name));
    if (version !== null) files.push([name, version]);
  }
  const timeOf = (version: string): number => Number(version.split(' ')[1]);
  return new Map(files.sort(([, a], [, b]) => timeOf(a) - timeOf(b)));
}

/** Many editors fill in a WAV's length last. Until then, the half that is written decodes well. */
export async function awaitsItsLength(file: string): Promise<boolean> {
  const handle = await open(file);
  try {
    const { buffer } = await handle.read(Buffer.alloc(8), 0, 8, 0);
    const { size } = await handle.stat();
    const missing = Math.abs(buffer.readUInt32LE(4) + 8 - size);
    return buffer.toString('latin1', 0, 4) === 'RIFF' && missing > 1;
  } finally {
    await handle.close();
  }
}
