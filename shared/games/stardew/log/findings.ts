import type { Language } from '../../game.ts';
import { quoting, type Finding } from '../../log.ts';
import type { ModDetails } from '../../mod-plan.ts';
import { packNameOf, VOX_BOX } from '../pack/manifest.ts';
import { semanticVersion } from '../pack/versions.ts';
import { tidied, type ListedMod, type Message, type ParsedLog } from './parse-log.ts';

const plain = (name: string): string => name.replace(/\s+/g, '').toLowerCase();
const isVoxBox = (name: string): boolean => plain(name) === 'voxbox';

/** A mod with two copies is listed as skipped, and may be listed as loaded too. */
function listed({ mods }: ParsedLog, name: string): ListedMod | undefined {
  const named = mods.filter((mod) => plain(mod.name) === plain(name));
  return named.find(({ skipped }) => skipped === null) ?? named[0];
}

function loading(mod: ListedMod | undefined, name: string, wayOut: string): Finding {
  if (!mod) return { tone: 'error', message: `SMAPI did not find ${name}. ${wayOut}` };
  return mod.skipped === null
    ? { tone: 'done', message: `${name} ${mod.version ?? ''} loaded.` }
    : { tone: 'error', message: `SMAPI skipped ${name} because ${mod.skipped}` };
}

function quoteOf({ text, detail }: Message): string {
  return text.endsWith(':') && detail !== null ? `${text} ${detail}` : text;
}

function faultsIn({ messages }: ParsedLog, pack: string): Finding[] {
  const faults = messages.filter(({ level }) => level === 'ERROR' || level === 'WARN');
  const marks = [`${pack} >`, `'${pack}'`, `"${pack}"`];
  const ofPack = faults.filter(
    ({ source, text }) =>
      source === pack ||
      (source === 'Content Patcher' && marks.some((mark) => text.includes(mark))),
  );
  const ofVoxBox = faults.filter(({ source, level }) => isVoxBox(source) && level === 'ERROR');
  const ofSounds = faults.filter(({ text }) => /^Error (?:loading|playing) sound/.test(text));
  return [
    ...quoting(
      'error',
      'Content Patcher found faults in the pack. Update Content Patcher, and install the pack again.',
      ofPack.map(quoteOf),
    ),
    ...quoting(
      'error',
      'Vox Box failed, which can silence every pack. The usual cause is a null in another pack’s readings, so try without other voice packs.',
      ofVoxBox.map(quoteOf),
    ),
    ...quoting(
      'warning',
      'The game could not use some sounds. If they are this pack’s, install it again.',
      ofSounds.map(quoteOf),
    ),
  ];
}

function applying({ messages }: ParsedLog, pack: string, { name }: Language): Finding {
  const ending = `(for the '${pack}' content pack).`;
  const edited = (asset: string): boolean =>
    messages.some(
      ({ text }) =>
        text.endsWith(ending) &&
        text.replaceAll('\\', '/').includes(` edited Mods/${VOX_BOX}/${asset}`),
    );
  if (edited('LineReadings')) {
    const message =
      'Vox Box has the pack’s recordings. It does not log what it plays, so if you hear nothing, turn on Dialogue Typing Sound in the game’s options.';
    return { tone: 'done', message };
  }
  if (edited('')) {
    const message = `Vox Box has the pack’s typing sounds, but no recordings. Those apply only in ${name}.`;
    return { tone: 'info', message };
  }
  const message = `The pack has given Vox Box nothing yet. Load a save and talk to someone. If this stays, check that the game is in ${name} and that the characters are switched on in the pack’s config.json.`;
  return { tone: 'warning', message };
}

export function findingsOf(log: ParsedLog, details: ModDetails, language: Language): Finding[] {
  const name = tidied(packNameOf(details));
  if (!log.hasLists) {
    const errors = log.messages.filter(({ level }) => level === 'ERROR');
    return [
      { tone: 'info', message: 'The log does not list any mods yet. Wait for the title screen.' },
      ...quoting('error', 'The log has errors:', errors.map(quoteOf)),
    ];
  }
  const pack = listed(log, name);
  const findings = [
    ...['Content Patcher', 'Vox Box'].map((mod) =>
      loading(listed(log, mod), mod, 'Download it, and unzip it into Mods.'),
    ),
    loading(pack, `“${name}”`, 'Install it from the Export screen, and start the game again.'),
  ];
  if (pack && findings.every(({ tone }) => tone === 'done')) {
    findings.push(applying(log, name, language));
    const current = semanticVersion(details.version);
    if (current !== null && semanticVersion(pack.version ?? '') !== current) {
      const message = `The game has version ${pack.version ?? ''} of the pack, and the project is at ${current}. Install it again.`;
      findings.push({ tone: 'warning', message });
    }
  }
  return [...findings, ...faultsIn(log, name)];
}
