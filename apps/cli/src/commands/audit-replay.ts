import type { Command } from 'commander';

export function addReplayCommands(_audit: Command, _onStatus: (status: number) => void): void {}
