const SHORT_FORMS = new Map([
  ['saint', 'st'],
  ['sainte', 'ste'],
  ['fort', 'ft'],
  ['mount', 'mt'],
  ['mountain', 'mtn'],
]);

// What airports and weather stations add to the name of their place.
const SUFFIX = /^(a|ap|airport|aeroport|intl|international|regional|municipal|climate|cs|rcs|cda|awos|auto)$/;

/** In lower case, without accents or punctuation. */
export function wordsOf(name: string): string[] {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'\u2019]/g, '')
    .replaceAll('\u0153', 'oe')
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
}

/** Equal for two spellings of one name. */
export function keyOf(words: readonly string[]): string {
  let end = words.length;
  while (end > 1 && SUFFIX.test(words[end - 1]!)) end--;
  return words
    .slice(0, end)
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join('');
}

/** The fewest letters to add, drop, change or swap to turn one key into the other. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = swapped ? rows[i - 2]![j - 2]! + 1 : above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, changed));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
