import type { KeyMap } from './key-map.ts';

type Row = [name: string, keys: string[]];

/** The keys that cannot be chosen by themselves: they are fixed, or follow another command's. */
export function screenKeys(keys: KeyMap): Record<string, Row[]> {
  return {
    'Checking a split': [
      ['Part above, below', [keys.previousTake, keys.nextTake]],
      ['Part before, after', [keys.previousLine, keys.nextLine]],
      ['Confirm its line', [keys.approve]],
      ['Choose a runner-up', [keys.misread, keys.mispronounced, keys.flat]],
      ['Choose the next line in order', [keys.nextUnrecorded]],
      ['Choose the same line again', [keys.retake]],
      ['Search for its line', [keys.search]],
      ['Split the part', [keys.cut]],
      ['Join it with the next', [keys.mark]],
      ['Discard, or bring back', [keys.bin]],
    ],
    'Hands-free': [
      ['Next line', [keys.play, keys.nextTake, keys.record]],
      ['Previous line', [keys.previousTake]],
      ['Stop and split', [keys.deselect]],
    ],
    'In the script list': [
      ['Move through the lines', ['↑', '↓']],
      ['Select a run', ['Shift+↑', 'Shift+↓']],
      ['Select all lines shown', ['Ctrl+A']],
      ['Go and record the line', ['Enter']],
    ],
  };
}
