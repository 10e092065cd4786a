import { SharedAnswers } from './shared-answers';

const giving = (value: string) => () => Promise.resolve(value);

it('works once for all who ask, and again after a failure', async () => {
  const answers = new SharedAnswers<string>(1, 'Too many');
  await expect(answers.answer('a', 'ann', () => Promise.reject(new Error('Broken')))).rejects.toThrow('Broken');
  const asked = [answers.answer('a', 'ann', giving('first')), answers.answer('a', 'bob', giving('second'))];
  expect(await Promise.all(asked)).toEqual(['first', 'first']);
});

it('limits the new work that each person has under way', async () => {
  const answers = new SharedAnswers<string>(2, 'Too many');
  const ask = (key: string, person: string) => answers.answer(key, person, giving(key)).catch(({ message }) => message);
  const asked = [ask('a', 'ann'), ask('b', 'ann'), ask('c', 'ann'), ask('a', 'ann'), ask('c', 'bob')];
  expect(await Promise.all(asked)).toEqual(['a', 'b', 'Too many', 'a', 'c']);
  expect(await ask('d', 'ann')).toBe('d');
});

it('keeps the 200 answers last asked for', async () => {
  const answers = new SharedAnswers<string>(1, 'Too many');
  for (const key of [...Array(200).keys(), 0, 200]) await answers.answer(String(key), 'ann', giving('old'));
  expect(await answers.answer('0', 'ann', giving('new'))).toBe('old');
  expect(await answers.answer('2', 'ann', giving('new'))).toBe('old');
  expect(await answers.answer('1', 'ann', giving('new'))).toBe('new');
});
