import type { ModRequest } from './mod-plan.ts';

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** A plain text file that names the mod and its cast. */
export function creditsText({
  details,
  credits = [],
}: Pick<ModRequest, 'details' | 'credits'>): string {
  const author = oneLine(details.author);
  const cast = credits.map(({ name, characters }) =>
    oneLine(characters.length > 0 ? `${name}: ${characters.join(', ')}` : name),
  );
  return [
    oneLine(`${details.name} ${details.version}`),
    ...(author === '' ? [] : [`By ${author}`]),
    ...(cast.length === 0 ? [] : ['', 'Voices', '', ...cast]),
    '',
  ].join('\r\n');
}
