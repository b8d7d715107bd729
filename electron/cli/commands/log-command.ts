import type { Command } from 'commander';

export function addLogCommand(program: Command): void {
  program.command('log');
}
