import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PACK_EXTENSION } from '../../shared/api/packs.ts';
import type { SheetFormat } from '../../shared/api/sheets.ts';
import { fileNameFrom } from '../../shared/text/file-name.ts';
import { copyOf } from '../project/copy.ts';
import { detailsOf } from '../project/details.ts';
import type { Project } from '../project/project.ts';

export function outboxOf(project: Project): string {
  return join(project.folder, 'outbox');
}

/** Numbered, so that both sides can tell files apart and see that one is missing. */
function nextFile(project: Project, subject: string, extension: string): string {
  const name = `${fileNameFrom(detailsOf(project).name, 'Project')} ${subject}`;
  for (let number = 1; ; number++) {
    const file = join(outboxOf(project), `${name} ${number}${extension}`);
    if (!existsSync(file)) return file;
  }
}

export function nextPackFile(project: Project, actor: string | undefined): string {
  const own = copyOf(project.db).actor;
  const whom = own === null ? (actor === undefined ? '' : `for ${actor}`) : `from ${own}`;
  return nextFile(project, fileNameFrom(whom, 'team'), PACK_EXTENSION);
}

export function nextSheetFile(project: Project, format: SheetFormat, actor = 'everyone'): string {
  return nextFile(project, `script for ${fileNameFrom(actor, 'an actor')}`, `.${format}`);
}
