import type { Context } from './context';

/** Why a permit cannot rest on this report. Empty when it can. */
export function unfitReasons({ assessment, file, words }: Context): string[] {
  const kind = file?.decision?.kind;
  // A path that compares the design with tables uses no weather, unless its emissions are judged.
  const simulated =
    assessment?.proposed !== undefined || assessment?.findings.some(({ requirement }) => requirement === 'zero-carbon');
  const estimated = simulated && assessment?.weather.kind === 'estimated';
  const reasons = [
    ['mark.revoked', file?.revocation !== undefined],
    ['mark.refused', kind === 'refusal'],
    ['mark.tables-missing', assessment?.findings.some(({ missing }) => missing?.split('.')[0] === 'tables')],
    ['mark.tables-fictitious', assessment?.warnings.some(({ code }) => code === 'tables-fictitious')],
    // An approval has passed the guards, with relief where it needed any.
    ['mark.weather', estimated && !file?.allowsEstimatedWeather],
    ['mark.does-not-comply', !kind && assessment?.outcome === 'does-not-comply'],
    ['mark.undetermined', !kind && assessment?.outcome === 'undetermined'],
  ] as const;
  return reasons.filter(([, holds]) => holds).map(([key]) => words.say(key));
}
