import type { Command } from 'commander';

export function addAdminCommands(_program: Command, _onStatus: (status: number) => void): void {}
