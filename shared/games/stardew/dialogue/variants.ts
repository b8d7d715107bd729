import type { SpokenText } from '../../../script/spoken-text.ts';
import { commonCycle, situationsOf, type Situation, type StardewAddress } from '../address.ts';
import { everyReading, type Choice } from './choice.ts';
import { converse, type Box, type Dialogue } from './conversation.ts';
import { tooManyVariants, type Fault } from './fault.ts';
import { spokenBox, type SpokenBox } from './spoken-box.ts';

/** One distinct text at one index of a dialogue. */
export interface Variant extends SpokenText, Omit<StardewAddress, 'key'> {
  keyed: boolean;
  hints: string[];
  unvoiceable: string | null;
}

type WordedBox = Box & { words: SpokenBox };
type SameText = [WordedBox, ...WordedBox[]];

/** Each week of a cycle can need a patch of its own. */
const MAX_CYCLE = 60;
const NO_KEY = 'The game shows the reply to this kind of question with no key for Vox Box to find.';

const hasChoice = (box: Box, choice: Choice): boolean =>
  box.choices.some(({ tag }) => tag === choice.tag);

function commonChoices(boxes: SameText): Choice[] {
  return boxes[0].choices.filter((choice) => boxes.every((box) => hasChoice(box, choice)));
}

/** The fewest choices that lead to this text and to no rival, so that IDs stay short. */
function variantName(own: SameText, rivals: Box[]): string {
  const excludeRivals = (choices: Choice[]): boolean =>
    rivals.every((rival) => choices.some((choice) => !hasChoice(rival, choice)));
  const common = commonChoices(own);
  let needed = excludeRivals(common) ? common : own[0].choices;
  for (const choice of needed) {
    const fewer = needed.filter((other) => other !== choice);
    if (excludeRivals(fewer)) needed = fewer;
  }
  return needed.map(({ tag }) => tag.replace(/[^\w.-]/g, '')).join('+');
}

function canShow(
  { choices, keyed, neverShown }: Box,
  { gender, week }: Situation,
  cycle: number,
): boolean {
  const fits = (choice: Choice): boolean =>
    (choice.gender ?? gender) === gender &&
    (!choice.week || cycle === 1 || week % choice.week.of === choice.week.part);
  return keyed && neverShown === null && choices.every(fits);
}

function variantsOfSlot(slot: WordedBox[], cycle: number, unknownFrom: number): Map<Box, Variant> {
  const variants = new Map<Box, Variant>();
  const names = new Set<string>();
  for (const [text, boxes] of Map.groupBy(slot, ({ words }) => words.text)) {
    // A blank box needs no recording, but it stays a rival: no other text's may play over it.
    if (text === '') continue;
    const own = boxes as SameText;
    const [first] = own;
    const rivals = slot.filter(({ words }) => words.text !== text);
    const appearances = situationsOf(cycle)
      .filter((situation) => own.some((box) => canShow(box, situation, cycle)))
      .map((situation) => ({
        ...situation,
        alone: first.index < unknownFrom && !rivals.some((box) => canShow(box, situation, cycle)),
      }));
    const wanted = first.keyed
      ? variantName(own, rivals)
      : first.choices.map(({ tag }) => tag).join('+');
    const name = names.has(wanted) ? `${wanted}+${names.size + 1}` : wanted;
    names.add(name);
    const hints = [
      ...own.flatMap(({ words }) => words.hints),
      ...commonChoices(own).flatMap(({ hint }) => hint ?? []),
    ];
    variants.set(first, {
      text,
      placeholders: first.words.placeholders,
      hints: [...new Set(hints)],
      unvoiceable: appearances.length > 0 ? null : (first.neverShown ?? NO_KEY),
      keyed: first.keyed,
      index: first.index,
      variant: name || null,
      cycle,
      appearances,
    });
  }
  return variants;
}

/** Readings repeat the boxes that come before the point where they part. */
function distinctBoxes(boxes: Box[]): WordedBox[] {
  const identity = (box: Box): string =>
    JSON.stringify({ ...box, choices: box.choices.map(({ tag }) => tag) });
  const distinct = new Map(boxes.map((box) => [identity(box), box]));
  return [...distinct.values()].map((box) => ({ ...box, words: spokenBox(box.entry) }));
}

/** A reply or a week reads from start to end; other variants of a box stand next to each other. */
function inReadingOrder(boxes: Box[]): Box[] {
  const branches = Map.groupBy(boxes, ({ choices }) =>
    choices.flatMap(({ tag, branches }) => (branches ? tag : [])).join(),
  );
  return [...branches.values()].flatMap((branch) => branch.toSorted((a, b) => a.index - b.index));
}

/** Every text that a dialogue can show, and what could not be followed. */
export function variantsOf(
  dialogue: Dialogue,
  onReading: (boxes: readonly Box[]) => void,
): { variants: Variant[]; faults: Fault[] } {
  const { readings, complete } = everyReading((chooser) => {
    const reading = converse(dialogue, chooser);
    onReading(reading.boxes);
    return reading;
  });
  const found = complete ? readings.flatMap(({ fault }) => fault ?? []) : [tooManyVariants];
  const faults = [...new Map(found.map((fault) => [fault.message, fault])).values()];
  const unknownFrom = complete ? Math.min(...readings.map((reading) => reading.unknownFrom)) : 0;

  const boxes = distinctBoxes(readings.flatMap((reading) => reading.boxes));
  const weeks = commonCycle(
    boxes.flatMap(({ choices }) => choices.map(({ week }) => week?.of ?? 1)),
  );
  const cycle = weeks > MAX_CYCLE ? 1 : weeks;
  const slots = Map.groupBy(boxes, ({ keyed, index }) => `${String(keyed)} ${index}`);
  const byFirstBox = new Map(
    [...slots.values()].flatMap((slot) => [...variantsOfSlot(slot, cycle, unknownFrom)]),
  );
  return { variants: inReadingOrder(boxes).flatMap((box) => byFirstBox.get(box) ?? []), faults };
}
