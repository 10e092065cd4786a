import type { Command } from 'commander';

export function addExportCommands(_program: Command, _onStatus: (status: number) => void): void {}
