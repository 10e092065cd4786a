import { InvalidArgumentError } from 'commander';

export function number(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number, in digits without separators.');
  return Number(text);
}
