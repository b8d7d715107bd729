import { Refusal } from '../../../refusal.ts';
import { creditsText } from '../../credits.ts';
import type { AudioFormat, ModPlan, ModRequest, ModWarning, PlannedFile } from '../../mod-plan.ts';
import { voiceFile, type Ff9Address } from '../address.ts';
import { PARTS } from '../parts.ts';
import { modDescription, xmlText } from './mod-description.ts';
import { memoriaIni, optionsOf } from './options.ts';
import { SOUNDS } from './packaging.ts';

const VOICE_FORMAT: AudioFormat = { container: 'ogg', sampleRate: 44_100, padEnd: 0 };

function checkNames({ details, folderName }: ModRequest): void {
  if (xmlText(details.name).trim() === '') {
    throw new Refusal(
      'The mod has no name, and the launcher does not list a mod without one. Give it a name.',
    );
  }
  // The launcher writes the name between quotes in Memoria.ini, where a semicolon starts a comment.
  if (folderName.trim() === '' || /[";\p{Cc}]/u.test(folderName)) {
    throw new Refusal(
      `Memoria cannot load a mod from a folder named ${JSON.stringify(folderName)}. Choose a name without quotation marks, semicolons or control characters.`,
    );
  }
}

function versionWarnings(version: string): ModWarning[] {
  if (/^\d+(?:\.\d+){1,3}$/.test(version.replace(/[^\d.]/g, ''))) return [];
  const message = `The launcher will ignore the version "${version}". Use two to four numbers, such as 1.0.`;
  return [{ message, line: null }];
}

export function planMod(request: ModRequest<Ff9Address>): ModPlan {
  checkNames(request);
  const { language, details, folderName, lines } = request;
  const options = optionsOf(request.items);
  const wrapped = (request.form ?? options.form) === 'release';
  const parts = PARTS.flatMap((part) => part.plan?.(request) ?? []);
  const unheard = new Set(parts.flatMap((part) => part.unheard ?? []));
  const files: PlannedFile[] = [
    { kind: 'text', path: 'ModDescription.xml', text: modDescription(details, folderName) },
    { kind: 'text', path: 'Memoria.ini', text: memoriaIni(options, language) },
    { kind: 'text', path: 'Credits.txt', text: creditsText(request) },
  ];
  const voiced: string[] = [];
  // The game has no shared path for a repeated message, so each line gets a file of its own.
  for (const { id, address, clip, unvoiceable } of lines) {
    if (clip === null || unvoiceable !== null || unheard.has(id)) continue;
    const path = `${SOUNDS}/${voiceFile(address, language)}.${wrapped ? 'akb.bytes' : 'ogg'}`;
    files.push({ kind: 'audio', path, clip: clip.id, format: VOICE_FORMAT, wrapped });
    voiced.push(id);
  }
  return {
    files: [...files, ...parts.flatMap((part) => part.files)],
    voiced,
    extras: parts.flatMap((part) => part.extras ?? []),
    warnings: [...versionWarnings(details.version), ...parts.flatMap((part) => part.warnings)],
  };
}
