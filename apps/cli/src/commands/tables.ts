import type { Command } from 'commander';

export function addTablesCommands(_program: Command, _onStatus: (status: number) => void): void {}
