import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A program that stands in for an audio editor: it saves `saved` over the file it is given. */
export function standInEditor(folder: string, name: string, saved: string): string {
  const program = join(folder, name);
  writeFileSync(
    program,
    `#!/usr/bin/env node
const fs = process.getBuiltinModule('node:fs');
const [file] = process.argv.slice(2);
fs.copyFileSync(${JSON.stringify(saved)}, file + '.part');
fs.renameSync(file + '.part', file);
`,
  );
  chmodSync(program, 0o755);
  return program;
}
