/** What stopped an entry from being read to its end. */
export interface Fault {
  /** An error where lines were left out; a warning where the game cannot show them either. */
  severity: 'warning' | 'error';
  /** Follows the entry's name, and gives the cause and the way out. */
  message: string;
}

export function brokenScript(cause: string): Fault {
  const message = `${cause}, so the game cannot show all of it. If the script is yours, correct it and import it again.`;
  return { severity: 'warning', message };
}

export function missingText(what: string): Fault {
  const message = `needs ${what}, which was not found, so lines were left out. Import it together with the game folder or the mod that holds it.`;
  return { severity: 'error', message };
}

export function missingReply(key: string): Fault {
  return missingText(`the entry "${key}" of the speaker's file in Characters/Dialogue`);
}

export const tooManyVariants: Fault = {
  severity: 'error',
  message: 'has too many variants to list, so some were left out. Split it into several entries.',
};
