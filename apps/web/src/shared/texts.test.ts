import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = join(__dirname, '..');
const FILES = (readdirSync(SOURCE, { recursive: true }) as string[]).filter((file) => file.endsWith('.texts.ts'));

const sample = (entry: any): string => (typeof entry === 'function' ? entry(...Array(entry.length).fill('2')) : entry);

it.each(FILES)('%s has every text in both languages', (file) => {
  const sets = Object.values<any>(require(join(SOURCE, file))).filter((value) => value?.en);
  expect(sets.length).toBeGreaterThan(0);
  for (const { en, fr } of sets) {
    expect(Object.keys(fr).sort()).toEqual(Object.keys(en).sort());
    for (const key of Object.keys(en)) {
      const [english, french] = [sample(en[key]), sample(fr[key])];
      const untranslated = english === french && /[a-z]{3,} [a-z]{2,} [a-z]{2,}/.test(english);
      expect([key, english.trim() !== '', french.trim() !== '', untranslated]).toEqual([key, true, true, false]);
    }
  }
});
