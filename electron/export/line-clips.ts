import type { Clip, ModWarning } from '../../shared/games/mod-plan.ts';
import type { Project } from '../project/project.ts';
import { clipOf, NOTHING_KEPT, type MasteredClip } from '../sound/clip-of.ts';

/** LU below its goal at which a line is reported. Encoding may take it a little further. */
const NOTICEABLE = 0.5;

/** The clips of an export. Lines share one if they have the same take at the same level. */
export interface LineClips {
  /** By clip ID. */
  sources: Map<string, MasteredClip>;
  /** By line ID. Null if the take's edit keeps nothing. */
  ofLine: Map<string, Clip | null>;
}

export function clipsFor(
  project: Project,
  lines: { id: string; take: string }[],
  target: number,
): LineClips {
  const clips: LineClips = { sources: new Map(), ofLine: new Map() };
  for (const { id: line, take } of lines) {
    const source = clipOf(project, take, target, line);
    const clip = source && {
      id: `${take} ${source.mastering.loudness}`,
      duration: source.duration,
    };
    clips.ofLine.set(line, clip);
    if (clip && !clips.sources.has(clip.id)) clips.sources.set(clip.id, source);
  }
  return clips;
}

function levelFault(source: MasteredClip | undefined, shortfall = 0): string | null {
  if (source?.mastering.silent) {
    return 'has no voice in its take, which was exported without being turned up. Record it again.';
  }
  if (shortfall < NOTICEABLE) return null;
  return (
    `is ${Math.round(shortfall)} dB quieter than it should be, and cannot be made louder cleanly. ` +
    'Lower its offset, cut out any loud click, or record it again.'
  );
}

/** `shortfalls` are by clip ID. */
export function soundWarnings(
  { sources, ofLine }: LineClips,
  shortfalls: Map<string, number>,
): ModWarning[] {
  return [...ofLine].flatMap(([line, clip]) => {
    const fault = clip
      ? levelFault(sources.get(clip.id), shortfalls.get(clip.id))
      : `was left out: its take's ${NOTHING_KEPT}`;
    return fault === null ? [] : [{ line, message: `${line} ${fault}` }];
  });
}
