import type { FileChoice } from '../shared/api/files.ts';

/** What a door can do for the core. The browser door has no dialogs and cannot keep awake. */
export interface Host {
  /** Opens the system's file dialog. Resolves to no paths if the user cancels. */
  chooseFiles?(choice: FileChoice): Promise<string[]>;
  /** Called with true when a recording starts, and with false when none is running. */
  keepAwake?(recording: boolean): void;
  /** Shows a folder in the system's file manager. */
  showFolder(path: string): Promise<void>;
  /** Opens a file's folder with the file selected. */
  showFile?(path: string): Promise<void>;
}
