export const plain = (text: string): string =>
  `${text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()} `.replace(/\s/g, ' ');

/** Each word must occur in a `plain` text. A whole number must follow the word before it, as in "storey 2". */
export function plainMatcher(search: string): (text: string) => boolean {
  const words = plain(search).match(/\S+(?: +-?\d+(?= ))?/g) ?? [];
  const patterns = words.map((word) => {
    const [first = '', number] = word.split(/ +/);
    return number === undefined ? [first] : [' ', ',', ')'].map((end) => `${first} ${number}${end}`);
  });
  return (text) => patterns.every((ways) => ways.some((way) => text.includes(way)));
}

/** Whatever the case and accents. */
export function matcher(search: string): (text: string) => boolean {
  const matches = plainMatcher(search);
  return (text) => search === '' || matches(plain(text));
}
