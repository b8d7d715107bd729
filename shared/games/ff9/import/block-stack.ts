import { parentOf } from '../../disk.ts';
import type { Reading } from './reading.ts';
import type { ScriptFile } from './script-files.ts';
import { originOf, type TextBlock } from './text-block.ts';

interface Layer {
  file: ScriptFile;
  block: TextBlock;
}

function differ(below: TextBlock, above: TextBlock): boolean {
  const shown = (text: string): string => text.replace('[ENDN]', '').trimEnd();
  return [...above.messages].some(
    ([id, { text }]) => shown(below.messages.get(id)?.text ?? text) !== shown(text),
  );
}

/** Lays files over each other message by message, as the game does with mods. */
export function stackBlocks(reading: Reading, layers: readonly Layer[]): TextBlock[] {
  const stack = new Map<string, Layer>();
  const toldFolders = new Set<string>();
  for (const { file, block } of layers) {
    const below = stack.get(originOf(block.id));
    const folder = parentOf(file.path);
    // Between ranks the user or the game chose the order; inside one only the alphabet did.
    if (below?.file.rank === file.rank && !toldFolders.has(folder) && differ(below.block, block)) {
      toldFolders.add(folder);
      reading.warn(
        file.path,
        `Its text was used in place of that in ${below.file.path}. To choose which one wins, import them separately, the winner last.`,
      );
    }
    stack.set(originOf(block.id), {
      file,
      block: {
        id: block.id,
        messages: below ? new Map([...below.block.messages, ...block.messages]) : block.messages,
        whole: block.whole || (below?.block.whole ?? false),
        names: block.names ?? below?.block.names,
      },
    });
  }
  return [...stack.values()].map(({ block }) => block).filter(({ messages }) => messages.size > 0);
}
