import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { deserialize } from 'node:v8';
import { jobContext } from '../../jobs/job-context.ts';
import { withExportLock } from './export-lock.ts';
import { siteOf } from './mod-site.ts';
import { replaceMod } from './replace-mod.ts';

// An export in a process of its own, on the main thread so that its changes to the disk can be
// counted. It kills itself before change number `killAt`, and prints their names if it gets through.
const { order, killAt, failing = {} } = deserialize(fs.readFileSync(0));
const changes = [];
for (const name of ['writeFile', 'link', 'rename', 'unlink', 'rmdir']) {
  const real = fs[`${name}Sync`];
  let failures = failing[name] ?? 0;
  fs[`${name}Sync`] = (...args) => {
    if (changes.length === killAt) process.kill(process.pid, 'SIGKILL');
    changes.push(name);
    if (failures-- > 0) throw Object.assign(new Error(name), { code: 'EPERM' });
    return real(...args);
  };
}
syncBuiltinESMExports();

const site = siteOf(order);
await withExportLock(site.workshop, jobContext(), () => replaceMod({ order, site }, jobContext()));
console.log(JSON.stringify(changes));
