import type { Command } from 'commander';

export function addProjectionCommands(_program: Command, _onStatus: (status: number) => void): void {}
