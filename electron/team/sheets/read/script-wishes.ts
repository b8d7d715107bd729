import { changesTo, DECIDABLE, type Change } from '../../../../shared/script/decision.ts';
import { fold } from '../../../../shared/text/fold.ts';
import { sql, type Db } from '../../../project/database.ts';
import { characterOf } from '../../../states/line-facts.ts';
import { actorNames, characterNames, meantName } from '../../casting.ts';
import type { Editable } from '../columns.ts';
import { scenePaths, type StudioCells } from '../studio-cells.ts';
import { written, type Entry } from './entry.ts';
import { changedSince, type Wish } from './wishes.ts';

/** Spells a name as the project does, or else as the first row that had it. */
function speller(
  names: string[],
  resolve = (name: string): string => name,
): (typed: string) => string {
  const alike = Map.groupBy(names, fold);
  return (typed) => {
    const name = typed.replace(/\s+/g, ' ');
    if (name === '') return '';
    if (!alike.has(fold(name))) alike.set(fold(name), [name]);
    return resolve(meantName(alike.get(fold(name)) ?? [], name) ?? name);
  };
}

export function fits({ row }: Entry, column: Editable, text: string): boolean {
  const { speaker, note } = DECIDABLE.line.shape;
  const limit = (column === 'speaker' || column === 'actor' ? speaker : note).maxLength ?? Infinity;
  if (text.length > limit) row.report(column, `It is too long: the limit is ${limit} letters.`);
  return text.length <= limit;
}

interface Cell {
  column: Editable;
  subject: string;
  what: string;
  from: string;
  spell?: (typed: string) => string;
  changes: (to: string) => Change[];
}

function wishOf(entry: Entry, { column, subject, what, from, spell, changes }: Cell): Wish | null {
  const typed = written(entry, column, from);
  if (typed === undefined || !fits(entry, column, typed)) return null;
  const to = spell?.(typed) ?? typed;
  if (entry.exported?.held(column, to)) return null;
  const stale = entry.exported?.held(column, from) === false;
  return {
    key: `${column} ${subject}`,
    place: entry.row.place(column),
    what,
    from,
    to,
    objection: stale ? changedSince(from) : null,
    changes: () => changes(to),
  };
}

/** Reads what a row says about its line's speaker, casting and direction. */
export function scriptWishes(db: Db, studio: StudioCells): (entry: Entry) => (Wish | null)[] {
  const character = speller(characterNames(db), (name) => characterOf(db, name));
  const actor = speller(actorNames(db));
  const scenes = scenePaths(db);

  function speakerWish(entry: Entry): Wish | null {
    const { line, row } = entry;
    const wish = wishOf(entry, {
      column: 'speaker',
      subject: line.id,
      what: `Speaker of ${line.id}`,
      from: line.speaker ?? '',
      spell: character,
      changes: (to) => changesTo('line', line.id, { speaker: to || null }),
    });
    if (wish?.to !== '' || wish.from === '') return wish;
    const named = sql<{ speaker: string | null }>(db, 'SELECT speaker FROM lines WHERE id = ?').get(
      line.id,
    );
    if (studio.line(line.id).speaker !== undefined)
      return { ...wish, to: character(named?.speaker ?? '') };
    row.report('speaker', 'The script names this speaker, who can be replaced but not removed.');
    return null;
  }

  /** The actor plays the character that the row shows, whoever speaks the line by now. */
  function actorWish(entry: Entry, renamed: Wish | null): Wish | null {
    const { line, row, exported } = entry;
    if (exported ? exported.held('actor', row.text('actor')) : row.text('actor') === '')
      return null;
    const moved = exported?.held('speaker', line.speaker ?? '') === false;
    const name = renamed?.to ?? (moved ? character(row.text('speaker')) : (line.speaker ?? ''));
    if (name === '') {
      if (row.text('actor') !== '')
        row.report('actor', 'An actor plays a character, so the row needs a speaker.');
      return null;
    }
    const from = studio.character(name).actor ?? '';
    const wish = wishOf(entry, {
      column: 'actor',
      subject: name,
      what: `Actor of ${name}`,
      from,
      spell: actor,
      changes: (to) => [
        ...changesTo('character', name, { actor: to || null }),
        ...(to ? changesTo('actor', to, { listed: true }) : []),
      ],
    });
    if (!wish || !renamed || !exported) return wish;
    // The exported actor was another character's, and says nothing about this one.
    return wish.to === ''
      ? null
      : { ...wish, objection: from ? `${from} plays them in the studio, and stays.` : null };
  }

  return (entry) => {
    const { id, scene } = entry.line;
    const speaker = speakerWish(entry);
    return [
      speaker,
      actorWish(entry, speaker),
      wishOf(entry, {
        column: 'direction',
        subject: id,
        what: `Direction for ${id}`,
        from: studio.line(id).note ?? '',
        changes: (to) => changesTo('line', id, { note: to || null }),
      }),
      wishOf(entry, {
        column: 'sceneDirection',
        subject: scene,
        what: `Direction for the scene ${scenes.get(scene) ?? scene}`,
        from: studio.sceneDirection(scene),
        changes: (to) => changesTo('scene', scene, { note: to || null }),
      }),
    ];
  };
}
