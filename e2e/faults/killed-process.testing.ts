import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename } from 'node:path';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';
import Database from 'better-sqlite3';

// Loaded before the command line, in each of its threads. It lists every change to the database or
// the disk in STEPS_FILE, and sends SIGKILL just before change number KILL_AT. Counting changes
// and not time puts the kill at the same place on any machine.
const { STEPS_FILE, KILL_AT } = process.env;
if (isMainThread) {
  setEnvironmentData('steps', [new SharedArrayBuffer(4), fs.openSync(STEPS_FILE, 'w')]);
}
const [memory, list] = getEnvironmentData('steps');
const counter = new Int32Array(memory);

function count(owner, name: string, describe): void {
  const real = owner[name];
  owner[name] = function (...args) {
    fs.writeSync(list, `${describe(this, ...args)}\n`);
    if (Atomics.add(counter, 0, 1) === Number(KILL_AT)) process.kill(process.pid, 'SIGKILL');
    return real.apply(this, args);
  };
}

const sqlStep = (db, text: string) =>
  `${db.inTransaction ? 'in transaction' : 'sql'}: ${text.trim().split(/\s/)[0]}`;
const statement = Object.getPrototypeOf(new Database(':memory:').prepare('SELECT 1'));
count(statement, 'run', ({ database, source }) => sqlStep(database, source));
count(Database.prototype, 'exec', sqlStep);
count(Database.prototype, 'close', () => 'sql: close');
for (const name of ['writeFile', 'link', 'rename', 'unlink', 'rmdir']) {
  const describe = (_, ...paths) =>
    `${name}: ${paths
      .slice(0, name === 'rename' ? 2 : 1)
      .map((path) => basename(String(path)))
      .join(' ')}`;
  count(fs, `${name}Sync`, describe);
  count(fs.promises, name, describe);
}
syncBuiltinESMExports();
