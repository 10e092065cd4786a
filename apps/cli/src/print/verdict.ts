import type { Assessment } from '@lintel/codes';
import { label, type Language, stepName } from '@lintel/messages';
import { annualLines, sizeAndWeatherRows } from './annual';
import { costLines } from './cost';
import { documentLines } from './documents';
import { findingLines } from './findings';
import { paragraphs, table } from './layout';
import { warningLines } from './warnings';

export function verdictLines(assessment: Assessment, name: string, language: Language): string[] {
  const { code, path, step, highestStep, site, weather, proposed } = assessment;
  const level = stepName(code);
  const fact = (id: string): string => label('fact', id, language);
  const outcome = label('outcome', assessment.outcome, language);
  const houses = (['proposed', 'reference'] as const).flatMap((model) => {
    const result = assessment[model];
    return result ? [{ heading: label('column', model, language), result }] : [];
  });
  return paragraphs(
    [
      step === undefined ? outcome : label('verdict', level, language, { outcome, step }),
      ...(weather.kind === 'estimated' ? [label('verdict', 'estimated', language)] : []),
    ],
    table([
      [fact('design'), name],
      [fact('code'), `${code}, ${label('path', path, language)}`],
      [fact('site'), label('site', 'summary', language, site)],
      ...sizeAndWeatherRows(proposed, weather, language),
      ...(step === undefined ? [] : [[fact(`highest-${level}`), String(highestStep ?? fact(`no-${level}`))]]),
    ]),
    findingLines(assessment.findings, language),
    annualLines(houses, language),
    costLines(assessment.cost, language),
    warningLines(assessment.warnings, language),
    documentLines(assessment.documents ?? [], language),
    table([[fact('hash'), assessment.resultHash]]),
  );
}
