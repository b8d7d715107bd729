import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import type { WantedLine } from '../../electron/split/wanted-lines.ts';
import { languageOf } from '../../shared/games/registry.ts';
import { stardew } from '../../shared/games/stardew/stardew.ts';
import { corpusPath } from '../corpus/corpus.ts';
import { performed, shuffled, type Utterance } from './split-session.ts';

export interface Clip {
  text: string;
  samples: Float32Array;
}

/** Stardew Valley's own dialogue, each text once. */
export function gameDialogue(code = 'en'): string[] {
  const paths = [diskPath(corpusPath('stardew', 'vanilla-1.6.8'))];
  const language = languageOf(stardew, code);
  const { lines } = stardew.readScript({ disk: localDisk, paths, language, progress() {} });
  return [...new Set(lines.filter((line) => !line.unvoiceable).map(({ text }) => text))];
}

/** The start of one sentence with the end of another, so that half of it fits a take. */
function spliced(start: string, end: string): string {
  const [first, second] = [start.split(' '), end.split(' ')];
  return [...first.slice(0, first.length >> 1), ...second.slice(second.length >> 1)].join(' ');
}

/**
 * A script of `size` lines that holds five in six of the clips, in runs among game dialogue and
 * lines spliced from their own words. `read` gives one more pass through all the clips.
 */
export function castScript(clips: Clip[], dialogue: string[], size: number, random: () => number) {
  const strays = new Set(shuffled(clips, random).slice(0, Math.round(clips.length / 6)));
  const own = clips.filter((clip) => !strays.has(clip)).map(({ text }) => text);
  const lookalikes = own.map((text, i) => spliced(text, own[(i + 7) % own.length]));
  const taken = new Set(clips.map(({ text }) => text));
  const others = [...lookalikes, ...shuffled(dialogue, random)].filter((text) => !taken.has(text));
  const texts = shuffled(others.slice(0, size - own.length), random);
  const runs = Math.ceil(own.length / 6);
  for (let run = runs - 1; run >= 0; run--) {
    const at = Math.floor(((size - own.length) * (run + 0.5)) / runs);
    texts.splice(at, 0, ...own.slice(run * 6, run * 6 + 6));
  }
  const lines = texts.map((text, i): WantedLine => ({ id: `line-${i}`, text }));
  const inOrder = clips.map(({ text, samples }): Utterance => ({
    samples,
    line: lines.find((line) => line.text === text)?.id ?? null,
  }));
  return { lines, read: () => performed(inOrder, random) };
}

/** At least `count` different lines: the dialogue, and if that is too little, splices of it. */
export function manyLines(dialogue: string[], count: number): string[] {
  const texts = new Set(dialogue);
  for (let shift = 1; texts.size < count; shift++) {
    for (const [i, text] of dialogue.entries()) {
      texts.add(spliced(text, dialogue[(i + shift * 97) % dialogue.length]));
    }
  }
  return [...texts];
}
