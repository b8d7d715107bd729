import { shortHash } from '../../../text/short-hash.ts';
import type { PlannedFile } from '../../mod-plan.ts';
import type { RecordedLine } from './readings.ts';

const SAMPLE_RATE = 44_100;
/** The game streams Ogg files, and can drop up to about 0.4 s from the end of a stream. */
const OGG_PADDING = 0.5;
/** For the same reason a short stream may not be heard at all, so short takes are WAV. */
const SHORTEST_OGG = 1;
const MAX_NAME_LENGTH = 52;

/** Vox Box crashes on a null in a list and shifts later lines for an empty sound. */
const GAP: PlannedFile = {
  kind: 'silence',
  path: 'assets/gap.wav',
  seconds: 0.1,
  sampleRate: SAMPLE_RATE,
};

/** A clip's file is named after the first line that plays it. */
export function fileStemOf({ id, address }: Pick<RecordedLine, 'id' | 'address'>): string {
  const words =
    id
      .replace(/^Characters\/Dialogue\//, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  // With two words or more, no name is one that Windows reserves, such as `con`.
  const stem = (words.length > 1 ? words : ['line', address.index]).join('_');
  return stem.length > MAX_NAME_LENGTH
    ? `${stem.slice(0, MAX_NAME_LENGTH)}_${shortHash(id)}`
    : stem;
}

/** Names one file for each clip that the pack uses. */
export class AudioFiles {
  readonly #byClip = new Map<string | null, PlannedFile>();
  readonly #names = new Set<string>();

  get files(): PlannedFile[] {
    return [...this.#byClip.values()];
  }

  /** Null stands for a gap. */
  pathOf(line: RecordedLine | null): string {
    const clip = line?.clip.id ?? null;
    const file = this.#byClip.get(clip) ?? (line ? this.#plan(line) : GAP);
    this.#byClip.set(clip, file);
    return file.path;
  }

  #plan(line: RecordedLine): PlannedFile {
    const { clip } = line;
    const stem = fileStemOf(line);
    let name = stem;
    for (let copy = 2; this.#names.has(name); copy++) name = `${stem}-${copy}`;
    this.#names.add(name);
    const container = clip.duration < SHORTEST_OGG ? 'wav' : 'ogg';
    return {
      kind: 'audio',
      path: `assets/voices/${name}.${container}`,
      clip: clip.id,
      format: { container, sampleRate: SAMPLE_RATE, padEnd: container === 'ogg' ? OGG_PADDING : 0 },
    };
  }
}
