import { parentOf } from '../../disk.ts';
import type { Reading } from './reading.ts';
import type { ScriptFile } from './script-files.ts';
import type { ZoneText } from './zone-text.ts';

interface Layer {
  file: ScriptFile;
  text: ZoneText;
}

/** Lays files over each other message by message, as the game does with mods. */
export function stackZones(reading: Reading, layers: readonly Layer[]): Map<number, ZoneText> {
  const zones = new Map<number, ZoneText>();
  const lastFiles = new Map<number, ScriptFile>();
  const toldFolders = new Set<string>();
  for (const { file, text } of layers) {
    const below = zones.get(text.zone);
    const rival = lastFiles.get(text.zone);
    const folder = parentOf(file.path);
    // Between paths the user chose the order; inside one path only the alphabet did.
    if (below && rival?.choice === file.choice && !toldFolders.has(folder) && differ(below, text)) {
      toldFolders.add(folder);
      reading.warn(
        file.path,
        `Its text was used in place of that in ${rival.path}. To choose which one wins, import them separately, the winner last.`,
      );
    }
    lastFiles.set(text.zone, file);
    zones.set(text.zone, {
      zone: text.zone,
      messages: new Map([...(below?.messages ?? []), ...text.messages]),
      whole: text.whole || (below?.whole ?? false),
    });
  }
  return zones;
}

function differ(below: ZoneText, above: ZoneText): boolean {
  return [...above.messages].some(
    ([id, { text }]) => (below.messages.get(id)?.text ?? text) !== text,
  );
}
