/** Something that the operator must put right. The message says what, and holds no password. */
export class DatabaseUnavailable extends Error {
  override readonly name = 'DatabaseUnavailable';
}

export function explainConnectionFailure(url: string, error: unknown): DatabaseUnavailable {
  const { message, code } = error as NodeJS.ErrnoException;
  const place = URL.canParse(url) ? ` at ${new URL(url).host}` : '';
  return new DatabaseUnavailable(
    `Cannot connect to PostgreSQL${place}: ${message || code}. Check DATABASE_URL, and that the server is running.`,
  );
}
