import { count } from '../../../text/count.ts';
import type { Language } from '../../game.ts';
import { quoting, type Finding } from '../../log.ts';
import { languages } from '../languages.ts';
import type { GameFolder } from './game-folder.ts';
import type { ParsedLog } from './parse-log.ts';

/** The day that Memoria began to look for `_P0` and `_ID5`. */
const TODAYS_NAMES = '2025-05-11';

const RULE_FAULTS =
  'The game found faults in the bark rules (BattleVoiceEffects.txt) of an active mod:';

function whyNoLookups(folder: GameFolder): Finding {
  const fix = (key: string): string =>
    `Set ${key} = 1 under [VoiceActing] in Memoria.ini, then start the game again.`;
  if (folder.setting('Enabled') === '0') {
    const message = `Voice acting is off, so the game looks for no voices. The mod turns it on once it is active. To test without it: ${fix('Enabled')}`;
    return { tone: 'error', message };
  }
  if (folder.setting('LogVoiceActing') === '0') {
    return { tone: 'error', message: `The game is not logging voices. ${fix('LogVoiceActing')}` };
  }
  const message =
    'The log shows no dialogue yet. If you have talked to someone, voice acting or its logging is off: Enabled and LogVoiceActing must both be 1 under [VoiceActing] in Memoria.ini.';
  return { tone: 'info', message };
}

function languageFindings({ lookups }: ParsedLog, language: Language): Finding[] {
  const others = Map.groupBy(lookups, (lookup) => lookup.language);
  others.delete(language.code);
  return [...others].map(([code, asked]) => {
    const name = languages.find((each) => each.code === code)?.name ?? code;
    return {
      tone: lookups.at(-1)?.language === code ? 'error' : 'info',
      message: `The game asked for ${count(asked.length, 'voice')} in ${name}, and this project is in ${language.name}. They are not listed, because languages number their lines differently. Play in ${language.name}.`,
    };
  });
}

export function findingsOf(log: ParsedLog, folder: GameFolder, language: Language): Finding[] {
  const findings: Finding[] = [];
  const { inactiveMod } = folder;
  if (inactiveMod !== null) {
    const loaded = log.mods?.length ? log.mods.map((mod) => `“${mod}”`).join(', ') : 'no mods';
    const message = `The mod “${inactiveMod}” is not active: the game loaded ${loaded}. Install it and tick it in the launcher’s Mod Manager, then start the game again.`;
    findings.push({ tone: 'warning', message });
  }
  if (log.version !== null && log.version < TODAYS_NAMES) {
    const message = `This Memoria dates from ${log.version}, and does not play pages or numbered speakers under the names that Cuebooth gives them. Update Memoria.`;
    findings.push({ tone: 'warning', message });
  }
  if (log.lookups.length === 0) findings.push(whyNoLookups(folder));
  const played = new Set(log.lookups.flatMap(({ found, paths }) => (found ? paths : [])));
  if (played.size > 0) {
    findings.push({ tone: 'done', message: `The game has found ${count(played.size, 'voice')}.` });
  }
  return [
    ...languageFindings(log, language),
    ...findings,
    ...quoting('warning', RULE_FAULTS, log.ruleFaults),
  ];
}
