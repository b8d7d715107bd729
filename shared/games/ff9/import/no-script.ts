import { Refusal } from '../../../refusal.ts';
import { EXPORT_AGAIN } from './how-to-export.ts';
import { listing } from './listing.ts';
import type { Reading } from './reading.ts';

/** Says why the chosen paths gave nothing. */
export function noScript(
  { language, otherLanguages, problems }: Reading,
  paths: readonly string[],
): Refusal {
  const place = listing(paths);
  if (otherLanguages.size > 0 && problems.every(({ severity }) => severity !== 'error')) {
    const codes = [...otherLanguages];
    const options = codes.map((code) => `--language ${code}`).join(' or ');
    return new Refusal(
      `The script in ${place} is in ${codes.join(', ')}, but this project is in ${language.code}. Message IDs differ between languages, so import the ${language.code} script, or create a project with ${options}.`,
    );
  }
  if (problems.length > 0) {
    const causes = problems.slice(0, 3).map(({ file, message }) => `${file}: ${message}`);
    return new Refusal([`No dialogue could be read from ${place}.`, ...causes].join('\n'));
  }
  return new Refusal(
    `There is no Final Fantasy IX dialogue in ${place}. Choose a text mod or a Hades Workshop text file, or export the game’s own text. ${EXPORT_AGAIN}`,
  );
}
