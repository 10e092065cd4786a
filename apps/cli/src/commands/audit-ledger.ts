import type { Command } from 'commander';

export function addLedgerCommands(_audit: Command, _onStatus: (status: number) => void): void {}
