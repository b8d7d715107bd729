import { Refusal } from '../../../refusal.ts';
import type { AudioFormat, ModPlan, ModRequest, ModWarning, PlannedFile } from '../../mod-plan.ts';
import { voiceFile, type Ff9Address } from '../address.ts';
import { PARTS } from '../parts.ts';
import { modDescription, xmlText } from './mod-description.ts';

const SOUNDS = 'StreamingAssets/Assets/Resources/Sounds';

const VOICE_FORMAT: AudioFormat = { container: 'ogg', sampleRate: 44_100, padEnd: 0 };

/** A mod's keys override the player's at every launch, so only the one that is needed is set. */
const MEMORIA_INI = '[VoiceActing]\r\nEnabled = 1\r\n';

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
  const files: PlannedFile[] = [
    { kind: 'text', path: 'ModDescription.xml', text: modDescription(details, folderName) },
    { kind: 'text', path: 'Memoria.ini', text: MEMORIA_INI },
  ];
  const voiced: string[] = [];
  // The game has no shared path for a repeated message, so each line gets a file of its own.
  for (const { id, address, clip, unvoiceable } of lines) {
    if (clip === null || unvoiceable !== null) continue;
    const path = `${SOUNDS}/${voiceFile(address, language)}.ogg`;
    files.push({ kind: 'audio', path, clip: clip.id, format: VOICE_FORMAT });
    voiced.push(id);
  }
  const parts = PARTS.flatMap((part) => part.plan?.(request) ?? []);
  return {
    files: [...files, ...parts.flatMap((part) => part.files)],
    voiced,
    warnings: [...versionWarnings(details.version), ...parts.flatMap((part) => part.warnings)],
  };
}
