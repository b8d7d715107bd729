import type { Command } from 'commander';

export function addInstallCommand(program: Command): void {
  program.command('install');
}
