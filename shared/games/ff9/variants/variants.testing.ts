import { language, mes, read } from '../script.testing.ts';
import { variantItem } from './variant.ts';

/** Zone 47 in US English. */
export const VILLAGE = [
  '[TBLE=1,2,]Mogwick\nKupple\nWho?',
  '[TEXT=0,0]\n“Wipe your feet, kupo!”',
  'Guard\n“Halt, in the name of the turnip!”',
  '[PCHC=2,1][TEXT=0,0]\n“A letter!”[PAGE][TEXT=0,0]\n“Read it?”\n[CHOO][MOVE=18,0]Yes\n[MOVE=18,0]No',
  'The well is dry.',
  '[PCHC=2,1]Ring the bell?\n[CHOO][MOVE=18,0]Ring\n[MOVE=18,0]Leave',
  '[ZDNE]\n“After you.”',
];

/** What a game part is asked, for a script with these zones. */
export function requestFor(zones: Record<number, string[]>, items = [], code = 'US') {
  const files = Object.entries(zones).map(([zone, all]) => [`/${zone}.mes`, mes(...all)]);
  const { lines } = read(Object.fromEntries(files), { code });
  const scriptLines = (origin, entry) =>
    lines.filter((line) => line.origin === origin && line.entry === entry);
  return { lines, items, language: language(code), scriptLines };
}

export function variant(message: number, name: string, zone = 47) {
  return variantItem({ zone, message, name, seen: false });
}

/** A zone whose only message has this ID. */
export function onlyMessage(id: number) {
  return [`[ENDN][TXID=${id}][STRT=9,1][NUMB=0] points!`];
}
