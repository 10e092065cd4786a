import type { Command } from 'commander';

export function addIntegrityCommand(_audit: Command, _onStatus: (status: number) => void): void {}
