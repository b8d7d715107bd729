import type { Analysis } from '../../shared/audio/checks/analysis.ts';
import { flagsOf, type Flag } from '../../shared/audio/checks/flags.ts';
import { trimmedTo, type Edit, type Span } from '../../shared/audio/edit.ts';
import type { Standing } from '../../shared/script/decision.ts';
import type { Db } from '../project/database.ts';
import { gameOf } from '../project/game-of.ts';

/** Seconds. A blip is repeated many times a second, so the usual margins would make it late. */
const BLIP_MARGIN = { before: 0.005, after: 0.015 };

function blipTrim({ trim, speech }: Analysis): Span {
  const [first = trim, last = trim] = [speech[0], speech.at(-1)];
  return {
    start: Math.max(trim.start, first.start - BLIP_MARGIN.before),
    end: Math.min(trim.end, last.end + BLIP_MARGIN.after),
  };
}

/** The edit that is in force for a take, and the checks that it then fails. */
export function editAndFlags(
  db: Db,
  { line, text, analysis }: { line: string; text: string; analysis: Analysis },
  { edit: own, soundsLike }: Standing<'take'>,
): { edit: Edit; flags: Flag[] } {
  const edit =
    own ?? trimmedTo(gameOf(db).game.isBlip?.(line) ? blipTrim(analysis) : analysis.trim);
  const flags = flagsOf(analysis, text, edit);
  return { edit, flags: soundsLike?.insteadOf === text ? [...flags, 'wrong-line'] : flags };
}
