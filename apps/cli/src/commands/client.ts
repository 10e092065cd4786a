import type { Command } from 'commander';

export function addClientCommands(_program: Command, _onStatus: (status: number) => void): void {}
