import { rowsOf } from '../../../text/rows.ts';
import { beginsLookup, lookupIn, mayEndLookup, type Lookup } from './lookup.ts';

/** The separator in the time follows the system's region. */
const PREFIX = /^\s*\d\d\.\d\d\.\d{4} \d\d?[:.]\d\d[:.]\d\d \|[MWET]\|(?: |$)/;
const VOICE_ACTING = '[VoiceActing] ';
const RULE_FAULT = /^\[BattleVoice\] (.+)|^\[VoiceActing\] (Couldn't evaluate condition.+)/;

/** Far more than a window holds. */
const MOST_ROWS = 100;
/** The latest are kept. The game starts a new log at each launch, and has 21,219 field messages. */
const MOST_LOOKUPS = 30_000;
/** Far longer than a window's row or the list of mods. */
const LONGEST_ROW = 10_000;

export interface ParsedLog {
  /** False if no row looks like Memoria's. */
  isLog: boolean;
  /** The date of Memoria's build, such as `2025-07-04`. */
  version: string | null;
  /** The active mods' folders, highest priority first. Null if the log does not say. */
  mods: string[] | null;
  /** Oldest first. */
  lookups: Lookup[];
  /** Memoria's complaints about `BattleVoiceEffects.txt`, each once. */
  ruleFaults: Set<string>;
}

function noteAside(log: ParsedLog, row: string): void {
  const version = /^\[Initialization\] Memoria version: (\d{4}-\d\d-\d\d)/.exec(row)?.[1];
  const mods = /^\[Initialization\] Mods:(.*)/.exec(row)?.[1]?.trim();
  const fault = RULE_FAULT.exec(row);
  if (version) log.version = version;
  if (mods !== undefined) log.mods = mods === '' ? [] : mods.slice(1, -1).split("' '");
  if (fault) log.ruleFaults.add((fault[1] ?? fault[2] ?? '').trim());
}

/** A message that is cut short, as the last one is while the game writes it, is passed over. */
export function parseLog(text: string): ParsedLog {
  const log: ParsedLog = {
    isLog: false,
    version: null,
    mods: null,
    lookups: [],
    ruleFaults: new Set(),
  };
  let rows: string[] = [];
  for (const written of rowsOf(text)) {
    if (written.length > LONGEST_ROW) continue;
    const row = written.replace(PREFIX, '');
    const isVoice = row.startsWith(VOICE_ACTING);
    log.isLog ||= isVoice || row !== written;
    if (isVoice) rows = [row.slice(VOICE_ACTING.length)];
    else if (rows.length > 0) rows.push(row);
    if (row.startsWith('[')) noteAside(log, row);
    if (rows.length === 0) continue;

    const lookup = mayEndLookup(row) ? lookupIn(rows.join('\n')) : null;
    if (lookup && log.lookups.push(lookup) > 2 * MOST_LOOKUPS) log.lookups.splice(0, MOST_LOOKUPS);
    if (lookup || rows.length > MOST_ROWS || !beginsLookup(rows[0] ?? '')) rows = [];
  }
  return { ...log, lookups: log.lookups.slice(-MOST_LOOKUPS) };
}
