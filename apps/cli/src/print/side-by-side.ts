import { standingUnder, type Assessment, type AssessOptions } from '@lintel/codes';
import { label, obstacleTexts, standingRows, type Language } from '@lintel/messages';
import { bullet, paragraphs, table } from './layout';

/** One design under several editions: a column for each, then what blocks it. */
export function sideBySideLines(assessments: readonly Assessment[], name: string, language: Language): string[] {
  const standings = assessments.map(standingUnder);
  const [first] = assessments;
  if (!first) return [];
  const { site, weather } = first;
  const say = (id: string, code = ''): string => label('across', id, language, { code });
  return paragraphs(
    table([
      [label('fact', 'design', language), name],
      [label('fact', 'site', language), `${site.location}, ${site.province}`],
      [label('fact', 'weather', language), label('weather', weather.kind, language, weather)],
    ]),
    table(
      [
        ['', ...standings.map(({ code }) => code)],
        [say('outcome'), ...standings.map(({ outcome }) => label('outcome', outcome, language))],
        ...standingRows(standings, language),
      ],
      standings.map((_, i) => i + 1),
    ),
    ...standings.map(({ code, obstacles }) =>
      obstacles.length === 0 ? [] : [say('obstacles', code), ...obstacleTexts(obstacles, language).flatMap(bullet)],
    ),
    [
      ...(standings.some(({ marginGJ }) => marginGJ !== undefined) ? [say('note')] : []),
      ...(weather.kind === 'estimated' ? [label('verdict', 'estimated', language)] : []),
    ],
  );
}

/** Says which editions lack the path or step that was asked for. */
export function lackingLines(
  asked: Omit<AssessOptions, 'code'>,
  each: readonly AssessOptions[],
  language: Language,
): string[] {
  return each.flatMap((options) =>
    (['path', 'step'] as const)
      .filter((key) => options[key] !== asked[key])
      .map((key) => label('across', `${key}-lacking`, language, { code: options.code, asked: asked[key] ?? '' })),
  );
}
