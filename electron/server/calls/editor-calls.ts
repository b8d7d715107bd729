import { z } from 'zod';
import { takeId } from '../../../shared/api/takes.ts';
import { lineId } from '../../../shared/script/decision.ts';
import { installedEditors, launch } from '../../external-editor/programs.ts';
import { call } from './call.ts';

export const editorCalls = {
  'editor.installed': call(z.object({}), () => installedEditors()),
  /** Returns the folder to save into. */
  'editor.open': call(
    z.object({ line: lineId, take: takeId }),
    async ({ editingFolder, settings, host }, { line, take }) => {
      const file = await editingFolder.handOut(line, take);
      const program = settings.preferences.audioEditor?.program;
      if (program) await launch(program, file);
      else await (host.showFile?.(file) ?? host.showFolder(editingFolder.path));
      return editingFolder.path;
    },
  ),
  'editor.news': call(z.object({}), ({ editingFolder }) => editingFolder.collectNews()),
};
