import { readFileSync, writeFileSync } from 'node:fs';
import { jobContext } from '../../electron/jobs/job-context.ts';
import { splitTask } from '../../electron/split/split-recording.ts';

// One split in a process of its own, so that its time and its peak of memory are its alone.
const [orderFile, resultFile] = process.argv.slice(2);
const { parts } = await splitTask(JSON.parse(readFileSync(orderFile, 'utf8')), jobContext());
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const cpu = (userCPUTime + systemCPUTime) / 1e6;
writeFileSync(
  resultFile,
  JSON.stringify({ parts, cpu, wall: process.uptime(), megabytes: maxRSS / 1024 }),
);
