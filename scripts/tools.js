import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { packagedNode } from '../bin/node-runtime.js';
import { readJson, ROOT } from './checkout.js';

/** Runs a package's command on the `node` package's Node, with no shell. Returns its exit code. */
export function runTool(packageName, command, args, stdio = 'inherit') {
  const node = packagedNode();
  const folder = join(ROOT, 'node_modules', packageName);
  const script = join(folder, readJson(folder, 'package.json').bin[command]);
  // Windows spells it Path, and a copy of the environment does not ignore letter case.
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const env = { ...process.env, [path]: `${dirname(node)}${delimiter}${process.env.PATH}` };
  return spawnSync(node, [script, ...args], { cwd: ROOT, env, stdio }).status ?? 1;
}
