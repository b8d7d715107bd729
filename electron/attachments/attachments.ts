import { existsSync } from 'node:fs';
import { item, itemsOf } from '../../shared/games/items.ts';
import type { Attachment, AttachmentSlots } from '../../shared/games/mod-plan.ts';
import { Refusal } from '../../shared/refusal.ts';
import { decide } from '../decisions/decide.ts';
import { allItems, itemChanges } from '../items/items.ts';
import type { Project } from '../project/project.ts';
import { audioPath } from '../takes/take-audio.ts';

export function slotsOf(project: Project): AttachmentSlots {
  const { game } = project;
  if (game.attachments) return game.attachments;
  throw new Refusal(`A ${game.title} mod has no movies to attach sound to.`);
}

/** Forgives letter case. */
export function slotNamed(project: Project, typed: string): string {
  const { keys } = slotsOf(project);
  const key = keys.find((each) => each.toLowerCase() === typed.trim().toLowerCase());
  if (key !== undefined) return key;
  throw new Refusal(`${project.game.title} has no movie "${typed}". It has: ${keys.join(', ')}.`);
}

export function attachmentsOf(project: Project): Map<string, Attachment> {
  return itemsOf(allItems(project.db), slotsOf(project).type);
}

/** Null takes the attachment off. Its sound stays in the project, so that this can be undone. */
export async function setAttachment(
  project: Project,
  author: string,
  key: string,
  value: Attachment | null,
): Promise<void> {
  const changes = itemChanges(project.game, [item(slotsOf(project).type, key, value)]);
  await project.write((db) => decide(db, author, changes));
}

export function attachmentFile(project: Project, key: string): string {
  const attached = attachmentsOf(project).get(key);
  if (!attached) throw new Refusal(`Nothing is attached to ${key}.`);
  const path = audioPath(project.folder, attached.attachment);
  if (existsSync(path)) return path;
  throw new Refusal(`${path}, the sound of ${key}, is missing. Attach it again.`);
}
