import type { Command } from 'commander';

export function addStoreCommands(_program: Command, _onStatus: (status: number) => void): void {}
