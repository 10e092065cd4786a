import type { Command } from 'commander';

export function addVerifyCommand(_program: Command, _onStatus: (status: number) => void): void {}
