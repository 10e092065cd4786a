import { matcher } from './matching';

it.each([
  ['etage 2 bureau', 'Bureau sud, Étage 2', true],
  ['storey 2', 'Office 2 Storey 21', false],
  ['storey -1', 'Storey -1', true],
  ['8.4.4', 'Lighting 8.4.4.6.(1)', true],
  ['(', 'Lobby', false],
])('for %s in %s gives %s', (search, text, expected) => {
  expect(matcher(search)(text)).toBe(expected);
});
