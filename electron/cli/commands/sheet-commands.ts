import type { Command } from 'commander';

export function addSheetCommands(program: Command): void {
  program.command('sheet');
}
