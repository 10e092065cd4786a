import { adviceLines } from './advice';

it.each([
  ['bcbc-9.36', 'en', 'To reach Step 4'],
  ['necb-2020', 'en', 'To reach Tier 4'],
  ['necb-2020', 'fr', 'Pour atteindre le palier 4'],
] as const)('names the goal as %s does, in %s', (code, language, goal) => {
  const advice: any = {
    status: 'out-of-reach',
    outcome: 'complies',
    weather: {},
    targetStep: 4,
    packages: [],
    unmet: [],
  };
  expect(adviceLines(advice, code, language)).toContain(goal);
});
