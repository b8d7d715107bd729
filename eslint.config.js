import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const source = ['{shared,electron,renderer}/**/*.{ts,tsx}'];
const tests = ['**/*.test.ts', '**/*.testing.ts'];

const node = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'Node belongs in electron/.',
};
const electronPackage = {
  regex: '^electron(/|$)',
  message: "Only electron/shell/ imports 'electron'.",
};
const core = { regex: '^(\\.\\./)+electron/', message: 'shared/ imports neither side.' };
const coreButApiType = {
  regex: '^(\\.\\./)+electron/(?!server/api\\.ts$)',
  message: "The renderer takes only the API's type from electron/.",
};
const apiValues = {
  regex: '^(\\.\\./)+electron/server/api\\.ts$',
  allowTypeImports: true,
  message: 'Use `import type`.',
};
const page = { regex: '^(\\.\\./)+renderer/', message: 'Nothing imports the renderer.' };

function forbid(folder, patterns) {
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    ignores: tests,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist/', 'release/', 'test-results/', 'playwright-report/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: source,
    ignores: tests,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  forbid('shared', [node, electronPackage, core, page]),
  forbid('electron', [electronPackage, page]),
  forbid('electron/shell', [page]),
  forbid('renderer', [node, electronPackage, coreButApiType, apiValues]),
);
