import { Keeper } from '../backups/keeper.ts';
import { EditingFolder } from '../external-editor/editing-folder.ts';
import { openProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { lockProject } from '../project/studio-lock.ts';

/** A project for as long as a studio has it open, with everything that watches over it. */
export interface Session {
  project: Project;
  editingFolder: EditingFolder;
  keeper: Keeper;
  close(): Promise<void>;
}

export function openSession(path: string, onChange: () => void): Session {
  const project = openProject(path);
  let unlock: () => void;
  try {
    unlock = lockProject(project.folder);
  } catch (error) {
    project.db.close();
    throw error;
  }
  project.on('changed', onChange);
  const editingFolder = new EditingFolder(project, onChange);
  const keeper = new Keeper(project, onChange);
  editingFolder.watch();
  return {
    project,
    editingFolder,
    keeper,
    async close() {
      await Promise.all([editingFolder.close(), keeper.stop()]);
      await project.close();
      unlock();
    },
  };
}
