import type { AdoptReport } from '../../shared/api/install.ts';
import { sql, type Db } from '../project/database.ts';
import { lineById } from '../script/list-lines.ts';
import { contendersFor } from '../states/contenders.ts';
import { lineFacts, type LineFacts } from '../states/line-facts.ts';
import { audioOfTake } from '../takes/list-takes.ts';
import type { Placement } from '../takes/commit-takes.ts';
import type { ModSound, SurveyedMod } from './survey-mod.ts';

type Figure = 'newTakes' | 'known' | 'separated' | 'keptApproved' | 'alsoVoiced';

export interface Placing {
  placements: (Placement & ModSound)[];
  figures: Pick<AdoptReport, Figure>;
}

interface Order {
  voices: SurveyedMod['voices'];
  /** See `knownSounds`. */
  known: Map<string, string>;
  approve: boolean;
}

/** `hash` is that of the stored audio where the project has met the file, else its fingerprint. */
type Sound = ModSound & { hash: string };
interface Voice {
  line: LineFacts;
  played: Sound;
  spares: Sound[];
}

/**
 * The sound that lines with one speaker and text go on sharing; those that play another are
 * separated. Null if none is, because that would take an approved take away from its line.
 */
function sharedSound(group: Voice[], current: string | null, isApproved: boolean): string | null {
  const bySound = Map.groupBy(group, ({ played }) => played.hash);
  if (current !== null && bySound.has(current)) return current;
  if (isApproved) return null;
  return [...bySound].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? null;
}

function placeGroup(
  db: Db,
  group: Voice[],
  approve: boolean,
  { placements, figures }: Placing,
): void {
  const [first] = group;
  if (!first) return;
  const { take = null, status } = lineById(db, first.line.id) ?? {};
  const current = take === null ? null : audioOfTake(db, take).hash;
  const shared = sharedSound(group, current, status === 'approved');
  const stored = new Set(contendersFor(db, first.line).map(({ id }) => audioOfTake(db, id).hash));
  const placed = new Set<string>();
  for (const { line, played, spares } of group) {
    const separate = shared !== null && played.hash !== shared;
    if (separate) figures.separated += 1;
    else if (stored.has(played.hash)) figures.known += 1;
    if (shared === null) figures.keptApproved += 1;
    for (const { hash, ...sound } of [...spares, played]) {
      const isPlayed = hash === played.hash;
      const isNew = separate || !stored.has(hash);
      const approves = approve && isPlayed && (separate || status !== 'approved');
      const key = `${hash} ${isPlayed}`;
      if (!separate && (placed.has(key) || !(isNew || approves))) continue;
      if (isNew && (separate || !placed.has(`${hash} ${!isPlayed}`))) figures.newTakes += 1;
      if (!separate) placed.add(key);
      placements.push({ ...sound, line: line.id, approve: approves, separate, spare: !isPlayed });
    }
  }
  if (take !== null || first.line.shareKey === null) return;
  const sharing = sql<{ lines: number }>(
    db,
    'SELECT count(*) AS lines FROM line_states WHERE share_key = ?',
  ).get(first.line.shareKey);
  figures.alsoVoiced += (sharing?.lines ?? group.length) - group.length;
}

/** Decides which takes to make, so that each line sounds as it did in the mod. It changes nothing. */
export function placeSounds(db: Db, { voices, known, approve }: Order): Placing {
  const hashed = (sound: ModSound): Sound => ({
    ...sound,
    hash: known.get(sound.fingerprint) ?? sound.fingerprint,
  });
  const all = [...voices].map(([id, [played, ...spares]]) => ({
    line: lineFacts(db, id),
    played: hashed(played),
    spares: spares.map(hashed),
  }));
  const placing: Placing = {
    placements: [],
    figures: { newTakes: 0, known: 0, separated: 0, keptApproved: 0, alsoVoiced: 0 },
  };
  for (const group of Map.groupBy(all, ({ line }) => line.shareKey ?? line.n).values()) {
    placeGroup(db, group, approve, placing);
  }
  return placing;
}
