import type { SheetEdit, SheetProblem } from '../../../../shared/api/sheets.ts';
import type { Change } from '../../../../shared/script/decision.ts';
import { gist } from '../cell-text.ts';

/** What one cell asks for. */
export interface Wish extends SheetEdit {
  /** Equal for the cells that are about the same thing. */
  key: string;
  /** Why the studio's value should stay, unless the sheet is to overrule it. */
  objection: string | null;
  changes(): Change[];
}

export function quoted(text: string): string {
  return text === '' ? 'nothing' : `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}

export function changedSince(current: string): string {
  return `Since the sheet was made, the studio has changed this to ${quoted(current)}, which stays.`;
}

/** The wishes that change something, and that neither another row nor the studio contradicts. */
export function granted(wishes: Wish[], overrule: boolean, problems: SheetProblem[]): Wish[] {
  return [...Map.groupBy(wishes, ({ key }) => key).values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const rival = rest.find(({ to }) => gist(to) !== gist(first.to));
    if (rival) {
      problems.push({
        place: first.place,
        message: `${first.what} is ${quoted(first.to)} here, but ${quoted(rival.to)} in ${rival.place}. Make the rows agree.`,
      });
      return [];
    }
    if (gist(first.to) === gist(first.from)) return [];
    const objection = [first, ...rest].find((wish) => wish.objection !== null)?.objection;
    if (!objection || overrule) return [first];
    const message = `${first.what} is ${quoted(first.to)} here. ${objection}`;
    problems.push({ place: first.place, message, contested: true });
    return [];
  });
}
