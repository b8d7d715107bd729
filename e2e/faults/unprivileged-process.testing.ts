import { Command } from 'commander';

const NOBODY = 65_534;

// Root may write anywhere. It steps down only once the command line has loaded, because the
// checkout may be in a folder that no other user can read.
const { parseAsync } = Command.prototype;
Command.prototype.parseAsync = function (...args) {
  if (process.getuid() === 0) {
    process.setgroups([]);
    process.setgid(NOBODY);
    process.setuid(NOBODY);
  }
  return parseAsync.apply(this, args);
};
