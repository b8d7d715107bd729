export interface Message {
  /** As the file has it. */
  source: string;
  /** With an export's name tags filled in. */
  text: string;
}

/** A set of messages that the game numbers together. `general` is shared by all battles. */
export type BlockId = { kind: 'field' | 'battle'; number: number } | { kind: 'general' };

/** How many of a battle's first entries are the names of enemies, and then of attacks. */
export interface NameCounts {
  enemies: number;
  attacks: number;
}

/** What one file says about one block. Every input format is read into this. */
export interface TextBlock {
  id: BlockId;
  messages: Map<number, Message>;
  /** False if the block may have messages that this file does not give. */
  whole: boolean;
  /** Only Memoria's Hades Workshop files tell. */
  names?: NameCounts;
}

export function originOf(id: BlockId): string {
  if (id.kind === 'general') return 'battle/general';
  return id.kind === 'battle' ? `battle/${id.number}` : String(id.number);
}

export function inOrder({ messages }: TextBlock): [number, Message][] {
  return [...messages].sort(([a], [b]) => a - b);
}
