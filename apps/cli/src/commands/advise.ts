import type { Command } from 'commander';

export function addAdviseCommand(_program: Command, _onStatus: (status: number) => void): void {}
