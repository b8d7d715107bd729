import { itemsOf } from '../../items.ts';
import type { LogRequest, Miss } from '../../log.ts';
import { remembered } from '../../remembered.ts';
import { lineId, voiceFile, type Ff9Address } from '../address.ts';
import { variantLine } from '../variants/variant-lines.ts';
import {
  isFieldLine,
  plainLines,
  variantKey,
  variantType,
  type Variant,
} from '../variants/variant.ts';
import { askedFor } from './asked-for.ts';
import { loggedItem, loggedLine } from './logged-lines.ts';
import type { Lookup } from './lookup.ts';
import { variantOffers } from './variant-offers.ts';

type Request = LogRequest<Ff9Address>;
type Silence = Omit<Miss, 'whyAbsent'>;

/** Lookups that failed alike, and what they were for. */
interface Failure {
  address: Ff9Address;
  tried: string[];
  text: string;
  times: number;
}

/** Newest first. One that played later is left out: its file has arrived since. */
function standingFailures(lookups: readonly Lookup[]): { lookup: Lookup; times: number }[] {
  const played = new Set<string>();
  const failed = new Map<string, { lookup: Lookup; times: number }>();
  for (const lookup of lookups.toReversed()) {
    const paths = lookup.paths.map((path) => path.toLowerCase());
    if (lookup.found) paths.forEach((path) => played.add(path));
    if (paths.some((path) => played.has(path))) continue;
    const known = failed.get(paths.join('\n'));
    if (known) known.times += 1;
    else failed.set(paths.join('\n'), { lookup, times: 1 });
  }
  return [...failed.values()];
}

function subjectOf(lookup: Lookup, request: Request): Pick<Failure, 'address' | 'tried'> | null {
  const { place, message, paths } = lookup;
  if (message === null) {
    const path = paths.join().replace(/^(?:[^/]*\/){2}/, '');
    return { address: { kind: 'bark', path }, tried: [] };
  }
  const folder = place.split('/')[1];
  if (folder !== undefined) {
    const battle = folder === 'general' ? folder : Number(folder);
    return { address: { kind: 'battle', battle, index: message }, tried: [] };
  }
  const script = plainLines(request.scriptLines, { zone: Number(place), message });
  const asked = askedFor(lookup, script, request.language);
  return asked && { address: asked.plain, tried: asked.variants };
}

/** A failure counts for the first of its variants that the project has, or else for the plain line. */
function silenceOf(
  { address, tried, text, times }: Failure,
  everTried: ReadonlySet<string>,
  stored: ReadonlyMap<string, Variant>,
  { language, lineById, scriptLines }: Request,
): Silence | null {
  const names = { id: lineId(address), file: voiceFile(address, language), times };
  if (address.kind === 'bark')
    return { ...names, speaker: text, text: '', addition: null, variants: [] };
  const logged = { address, shown: text };
  const known = lineById(names.id);
  const plain = known ?? loggedLine(logged, language);
  if (!plain) return null;
  const addition = known ? null : { items: [loggedItem(logged)], separate: [] };
  const silence = { ...names, speaker: plain.speaker, text: plain.text, addition, variants: [] };
  if (!isFieldLine(plain)) return silence;

  const { zone, message } = plain.address;
  const storedAs = (name: string): Variant | undefined =>
    stored.get(variantKey({ zone, message, name }));
  // A variant's choices stay out of sight, so the plain choice is the one to record.
  const variant = tried
    .flatMap((name) => storedAs(name) ?? [])
    .map((each) => variantLine(each, plain, language))
    .find(({ id, unvoiceable, optional }) => unvoiceable === null && !optional && lineById(id));
  if (variant) return { ...silence, id: variant.id, file: voiceFile(variant.address, language) };

  const others = plainLines(scriptLines, plain.address).filter(({ id }) => id !== plain.id);
  const untaken = tried.filter((name) => !storedAs(name));
  const sighting = { plain, message: [plain, ...others], addition, tried: untaken, everTried };
  return { ...silence, variants: variantOffers(sighting, language) };
}

/** The lines that the game did not find: newest first, each once. */
export function silences(lookups: readonly Lookup[], request: Request): Silence[] {
  const failures = standingFailures(lookups).flatMap(({ lookup, times }): Failure[] => {
    const subject = subjectOf(lookup, request);
    return subject ? [{ ...subject, text: lookup.text, times }] : [];
  });
  const ofLine = Map.groupBy(failures, ({ address }) => lineId(address));
  const triedFor = remembered(
    (id: string) => new Set(ofLine.get(id)?.flatMap(({ tried }) => tried)),
  );
  const stored = itemsOf(request.items, variantType);
  const merged = new Map<string, Silence>();
  for (const failure of failures) {
    const silence = silenceOf(failure, triedFor(lineId(failure.address)), stored, request);
    if (!silence) continue;
    const newer = merged.get(silence.id) ?? { ...silence, times: 0 };
    const offers = new Map([...newer.variants, ...silence.variants].map((each) => [each.id, each]));
    merged.set(silence.id, {
      ...newer,
      times: newer.times + silence.times,
      variants: [...offers.values()],
    });
  }
  return [...merged.values()];
}
