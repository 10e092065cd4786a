import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editions } from '@lintel/codes';
import { clausesMarkdown } from './clauses';

const unpadded = (text: string) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

it('has docs/clauses.md up to date: run `npm run docs:clauses`', () => {
  const page = readFileSync(join(__dirname, '../../../../docs/clauses.md'), 'utf8');
  expect(unpadded(page)).toBe(unpadded(clausesMarkdown(editions())));
});
