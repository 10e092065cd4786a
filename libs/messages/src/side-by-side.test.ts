import { obstacleTexts } from './side-by-side';

it('says what the first of like requirements lacks', () => {
  const lacking = (missing: string) =>
    ({ requirement: `made-up:${missing}`, rule: 'made-up', outcome: 'undetermined', missing }) as const;
  expect(obstacleTexts([lacking('tables.walls'), lacking('tables.roofs')], 'en')).toEqual([
    'made-up (× 2): UNDETERMINED, missing: tables.walls, …',
  ]);
});
