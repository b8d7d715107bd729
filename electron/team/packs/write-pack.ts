import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { fileRefusal } from '../../files/file-refusal.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { audioOf, type Facts } from '../../project/facts.ts';
import { readAudio } from '../../takes/take-audio.ts';
import { audioName, FACTS_NAME, LABEL_NAME, type Label } from './pack-format.ts';

/** The file appears whole or not at all. Returns its size. */
export async function writePack(
  file: string,
  { label, facts, projectFolder }: { label: Label; facts: Facts; projectFolder: string },
  job: JobContext,
): Promise<number> {
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(file), { recursive: true });
    const output = createWriteStream(draft, { flush: true });
    const zip = new ZipFile();
    zip.on('error', (error: Error) => output.destroy(error));
    zip.addBuffer(Buffer.from(JSON.stringify(label, null, 2)), LABEL_NAME);
    zip.addBuffer(Buffer.from(JSON.stringify(facts)), FACTS_NAME);
    const hashes = [...audioOf(facts)];
    for (const [done, hash] of hashes.entries()) {
      const read = async (): Promise<Readable> => {
        job.progress(done, hashes.length, 'Packing takes');
        return Readable.from([await readAudio(projectFolder, hash)]);
      };
      zip.addReadStreamLazy(audioName(hash), { compressionLevel: 1 }, (give) => {
        read().then(
          (stream) => give(null, stream),
          (error: unknown) => output.destroy(error as Error),
        );
      });
    }
    zip.end();
    await pipeline(zip.outputStream, output);
    await rename(draft, file);
    return output.bytesWritten;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileRefusal(error, `write ${file}`);
  }
}
