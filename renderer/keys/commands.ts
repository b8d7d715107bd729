/** Everything that a key can do, with the key that does it unless the user chooses another. */
export const COMMANDS = {
  script: { group: 'Everywhere', name: 'Script workspace', key: '1' },
  booth: { group: 'Everywhere', name: 'Record workspace', key: '2' },
  export: { group: 'Everywhere', name: 'Export workspace', key: '3' },
  search: { group: 'Everywhere', name: 'Search the script', key: '/' },
  undo: { group: 'Everywhere', name: 'Undo', key: 'Ctrl+Z' },
  redo: { group: 'Everywhere', name: 'Redo', key: 'Ctrl+Shift+Z' },
  keys: { group: 'Everywhere', name: 'Show the keys', key: '?' },
  record: { group: 'Recording', name: 'Record, and stop', key: 'R' },
  play: { group: 'Recording', name: 'Play the take', key: 'Space' },
  nextLine: { group: 'Recording', name: 'Next line', key: '→' },
  previousLine: { group: 'Recording', name: 'Previous line', key: '←' },
  nextUnrecorded: { group: 'Recording', name: 'Next line to record', key: 'N' },
  cue: { group: 'Recording', name: 'Hear the line before', key: 'C' },
  reference: { group: 'Recording', name: "Hear the character's reference", key: 'V' },
  previousTake: { group: 'Takes', name: 'Listen to the take above', key: '↑' },
  nextTake: { group: 'Takes', name: 'Listen to the take below', key: '↓' },
  pick: { group: 'Takes', name: 'Pick this take', key: 'P' },
  approve: { group: 'Takes', name: 'Approve this take', key: 'A' },
  bin: { group: 'Takes', name: 'Move this take to the bin', key: 'Delete' },
} as const;

export type Command = keyof typeof COMMANDS;
