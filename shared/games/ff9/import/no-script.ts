import { Refusal } from '../../../refusal.ts';
import type { ImportProblem, ScriptRequest } from '../../game.ts';
import { listing } from './listing.ts';
import type { ScriptFile } from './script-files.ts';

const WAY_OUT =
  'Choose the folder of a Memoria text export or of a text mod. It has a Field folder with .mes, .strings or .resjson files.';

/** Says why the chosen paths gave no zone. `files` are in every language. */
export function noScript(
  { paths, language }: ScriptRequest,
  files: readonly ScriptFile[],
  problems: readonly ImportProblem[],
): Refusal {
  const place = listing(paths);
  const zoneFiles = files.filter(({ kind }) => kind === 'mes' || kind === 'export');
  const codes = [...new Set(zoneFiles.map((file) => file.language ?? language.code))];
  if (codes.length > 0 && !codes.includes(language.code)) {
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
    files.some(({ kind }) => kind === 'battle')
      ? `There is battle text in ${place}, but Cuebooth reads only field and world map dialogue. ${WAY_OUT}`
      : `There is no Final Fantasy IX dialogue in ${place}. ${WAY_OUT}`,
  );
}
