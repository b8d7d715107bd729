import type { Command } from 'commander';

export function addSplitCommand(takes: Command): void {
  takes.command('split');
}
