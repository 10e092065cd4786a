import type { Command } from 'commander';

export function addWeatherCommands(_program: Command, _onStatus: (status: number) => void): void {}
