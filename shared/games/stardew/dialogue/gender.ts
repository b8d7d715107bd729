import type { Gender } from '../address.ts';

/** Asked only where the text depends on it, so that other text has no gender variants. */
export type AskGender = () => Gender;

/** Resolves each `${male^female}$`. */
export function resolveGenderBlocks(text: string, gender: AskGender): string {
  return text.replace(/\$\{((?:(?!\$\{).)*?)\}\$/gs, (_, block: string) => {
    const [male = '', female = male] = block.split(block.includes('¦') ? '¦' : '^');
    return gender() === 'male' ? male : female;
  });
}

export function cutByGender(text: string, mark: '^' | '¦', gender: AskGender): string {
  const at = text.indexOf(mark);
  if (at < 0) return text;
  return gender() === 'male' ? text.slice(0, at) : text.slice(at + 1);
}

/** The pass that the game makes over a loaded string, and again over each of its pieces. */
export function resolveGender(text: string, gender: AskGender): string {
  return cutByGender(resolveGenderBlocks(text, gender), '¦', gender);
}
