import type { PartyNames } from '../party.ts';

/** Memoria's names for the party, by character number. They are the same in every language. */
export const PARTY =
  'Zidane Vivi Garnet Steiner Freya Quina Eiko Amarant Cinna Marcus Blank Beatrix'.split(' ');

/** An empty side matches any battle or any model. */
export interface Enemy {
  battle: string;
  model: string;
}

/** Numbers and `first-last` runs. */
const MODEL_NUMBERS =
  '0-681 695-702 5414-5415 5458-5461 5464 5467-5468 5474 5476 5478 5488-5489 5492 5500-5501 5505 5509 5511';
const MONSTER_NUMBERS =
  '0-88 92-94 102-103 105-108 111-128 130-132 136-138 140-149 151-152 154-205';

function among(runs: string, wanted: string): boolean {
  return runs.split(' ').some((run) => {
    const [first = 0, last = first] = run.split('-').map(Number);
    return first <= Number(wanted) && Number(wanted) <= last;
  });
}

/** `unverified` has the form of a model's name, but is not one of the monsters. */
export function modelStanding(model: string): 'known' | 'unverified' | 'unknown' {
  if (model === '') return 'known';
  if (/^\d+$/.test(model)) return among(MODEL_NUMBERS, model) ? 'known' : 'unknown';
  const monster = /^GEO_MON_B3_(\d{3})$/.exec(model)?.[1];
  if (monster !== undefined) return among(MONSTER_NUMBERS, monster) ? 'known' : 'unknown';
  const other = /^GEO_(?!MON_B3)(ACC|MAIN|MON|NPC|SUB|WEP)_[BFW]\d_[A-Z\d]{3}$/;
  return other.test(model) ? 'unverified' : 'unknown';
}

/** A speaker is a party member's name, the number of a mod's own character, or `battle:model`. */
export function enemyOf(speaker: string): Enemy | null {
  const [battle = '', ...model] = speaker.split(':');
  return model.length === 0 ? null : { battle, model: model.join(':') };
}

export function enemySpeaker({ battle, model }: Enemy): string {
  return `${battle}:${model}`;
}

/** Why the game would skip this speaker, or take it for another. Null if it would not. */
export function speakerFault(speaker: string): string | null {
  const enemy = enemyOf(speaker);
  if (!enemy) {
    if (PARTY.includes(speaker) || (/^\d{1,9}$/.test(speaker) && speaker !== '255')) return null;
    const aside = speaker === 'Dagger' ? ': its file calls her Garnet' : '';
    return `The game knows no speaker "${speaker}"${aside}. Choose the speaker again.`;
  }
  if (!/^\d{0,9}$/.test(enemy.battle)) {
    return `"${enemy.battle}" is not a battle’s number. Give digits, or nothing for any battle.`;
  }
  if (modelStanding(enemy.model) !== 'unknown') return null;
  return `The game has no model "${enemy.model}". Give a number, a name such as GEO_MON_B3_026, or nothing for any enemy.`;
}

/** Party members are spelt as the script spells them. */
export function speakerName(speaker: string, party: PartyNames): string {
  const enemy = enemyOf(speaker);
  if (!enemy) {
    return party.get(PARTY.indexOf(speaker)) ?? speaker.replace(/^\d+$/, 'Character $&');
  }
  const { battle, model } = enemy;
  return ['Enemy', model, battle && `in battle ${battle}`].filter(Boolean).join(' ');
}
