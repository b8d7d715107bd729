import type { JobContext } from '../../jobs/job-context.ts';
import { copyOf } from '../../project/copy.ts';
import { projectsFolder, unusedFolder } from '../../project/new-folder.ts';
import { withProject } from '../../project/open-project.ts';
import type { Settings } from '../../settings/settings.ts';
import { openPack } from './merge-pack.ts';
import type { Label } from './pack-format.ts';
import { readLabel } from './read-pack.ts';

async function isHomeOf(folder: string, { kind, project, actor }: Label): Promise<boolean> {
  const copy = await withProject(folder, ({ db }) => copyOf(db)).catch(() => null);
  return copy?.id === project.id && copy.actor === (kind === 'assignment' ? actor : null);
}

/** The recent project that a pack belongs in, or else a new one made from it. */
export async function homeOfPack(
  file: string,
  settings: Settings,
  job: JobContext,
): Promise<{ folder: string; isNew: boolean }> {
  const label = await readLabel(file);
  for (const { folder } of settings.recent) {
    if (await isHomeOf(folder, label)) return { folder, isNew: false };
  }
  const name = [label.project.name, label.actor].filter(Boolean).join(' - ');
  return { folder: await openPack(file, unusedFolder(projectsFolder(), name), job), isNew: true };
}
