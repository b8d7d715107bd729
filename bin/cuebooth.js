#!/usr/bin/env node
// This file and its imports run on the system's Node, which may be as old as 20.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { NODE_MAJOR, packagedNode } from './node-runtime.js';

const CLI = new URL('../dist/electron/cli/main.js', import.meta.url);
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

function fail(message) {
  console.error(message);
  process.exit(1);
}

function runAgainUnder(node) {
  const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  const child = spawn(node, args, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  // Windows gives Ctrl+C to both processes, and kill() there would allow no time to save.
  const forward = (signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  child.on('error', (error) => fail(`Cannot start ${node}: ${error.message}`));
  child.on('exit', (code, signal) => {
    for (const name of SIGNALS) process.off(name, forward);
    process.exitCode = code ?? 1;
    if (signal) process.kill(process.pid, signal);
  });
}

/** SIGKILL cannot be forwarded, and a core left behind would keep its project and its port. */
function stopWithLauncher() {
  if (!process.channel) return;
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel.unref();
}

if (!existsSync(CLI)) {
  fail('Cuebooth is not built. Run "npm run build" in its folder.');
} else if (Number.parseInt(process.versions.node) >= NODE_MAJOR) {
  stopWithLauncher();
  // Later commands start sooner.
  module.enableCompileCache();
  await import(CLI.href);
} else {
  runAgainUnder(
    packagedNode() ??
      fail(
        `Cuebooth needs Node ${NODE_MAJOR}; this is ${process.version} and its own copy is missing.\n` +
          `Install Cuebooth again with npm's install scripts allowed, or install Node ${NODE_MAJOR}.`,
      ),
  );
}
