/** Text from a file must not move the cursor, reverse a line or fake one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, '\ufffd');
}

export function print(lines: readonly string[]): void {
  process.stdout.write(joined(lines));
}

export function printToError(lines: readonly string[]): void {
  process.stderr.write(joined(lines));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

function joined(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}
