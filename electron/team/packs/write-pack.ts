import { stat } from 'node:fs/promises';
import { PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { writeDurably } from '../../files/durable.ts';
import { fileRefusal } from '../../files/file-refusal.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { audioOf, type Facts } from '../../project/facts.ts';
import { readAudio } from '../../takes/take-audio.ts';
import { audioName, FACTS_NAME, LABEL_NAME, type Label } from './pack-format.ts';

interface Content {
  label: Label;
  facts: Facts;
  projectFolder: string;
}

/** Nothing is read until the first bytes are asked for. */
async function* zipOf(
  { label, facts, projectFolder }: Content,
  job: JobContext,
): AsyncGenerator<Buffer> {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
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
  yield* output;
}

/** The file appears whole or not at all. Returns its size. */
export async function writePack(file: string, content: Content, job: JobContext): Promise<number> {
  try {
    await writeDurably(file, zipOf(content, job));
    return (await stat(file)).size;
  } catch (error) {
    throw fileRefusal(error, `write ${file}`);
  }
}
