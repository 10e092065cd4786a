export interface RequiredCode {
  readonly code: string;
  readonly path: string | null;
  readonly otherPaths: string[] | null;
  readonly step: number | null;
  readonly zeroCarbonLevel: number | null;
  readonly hdd: number | null;
}

/** Such as 2027-01-01, which also sorts as text. */
export function todayIn(timeZone: string, now = new Date()): string {
  const parts = new Intl.DateTimeFormat('en-US', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  }).formatToParts(now);
  return ['year', 'month', 'day'].map((name) => parts.find(({ type }) => type === name)?.value).join('-');
}
