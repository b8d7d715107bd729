import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from './checkout.js';

const eslint = new ESLint({
  cwd: ROOT,
  // The files below do not exist, so they have no types.
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.endsWith('no-restricted-imports'),
});

async function complaints(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['shared/games/a.ts', "import 'node:fs';"],
  ['shared/games/a.ts', "import 'fs/promises';"],
  ['shared/games/a.ts', "import 'electron';"],
  ['shared/games/a.ts', "import type { Host } from '../../electron/host.ts';"],
  ['shared/games/a.ts', "export * from '../../renderer/ui/b.tsx';"],
  ['electron/cli/a.ts', "import { app } from 'electron';"],
  ['electron/cli/a.ts', "import { app } from 'electron/main';"],
  ['electron/shell/a.ts', "import '../../renderer/ui/b.tsx';"],
  ['renderer/ui/a.tsx', "import 'node:path';"],
  ['renderer/ui/a.tsx', "import 'electron';"],
  ['renderer/ui/a.tsx', "import type { Host } from '../../electron/host.ts';"],
  ['renderer/ui/a.tsx', "import { api } from '../../electron/server/api.ts';"],
])('%s may not say %s', async (file, code) => {
  expect(await complaints(file, code)).toEqual(['@typescript-eslint/no-restricted-imports']);
});

test.each([
  ['electron/shell/a.ts', "import { app } from 'electron';"],
  ['electron/cli/a.ts', "import 'node:fs'; import '../../shared/refusal.ts';"],
  ['renderer/ui/a.tsx', "import '../../shared/refusal.ts';"],
  ['renderer/ui/a.tsx', "import type { Api } from '../../electron/server/api.ts';"],
])('%s may say %s', async (file, code) => {
  expect(await complaints(file, code)).toEqual([]);
});
