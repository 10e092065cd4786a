import { hashOf } from '@lintel/design';
import type { Content } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { VERSION } from '../installation';
import { chapter, facts, table, type Fact } from '../layout';

export function software({ words, assessment, design, file, edition, language }: Context): Content[] {
  const pins = file?.run?.pins;
  const identity: Fact[] = [
    [words.say('software.name'), words.say('software.value', { version: VERSION })],
    [words.label('fact', 'weather'), assessment && words.label('weather', assessment.weather.kind, assessment.weather)],
    [words.say('submission'), file?.submissionId],
    [words.label('fact', 'hash'), assessment?.resultHash],
    [words.say('software.design'), hashOf(design)],
    [words.say('software.calculator'), pins?.calculator],
    [words.say('software.weather'), pins?.weather ?? undefined],
    [words.say('software.tables'), pins?.tables ?? undefined],
  ];
  const gaps = (['not-covered', 'declared'] as const).flatMap((status) => {
    const clauses = (edition?.coverage ?? []).filter((each) => each.status === status);
    const title = words.say(`limits.${status}`);
    // An edition describes its clauses in English only, so the French report cites them by number.
    if (language === 'fr')
      return table(
        [{ weight: 1 }],
        clauses.length > 0 ? [[clauses.map(({ clause }) => words.clause(clause)).join(' ; ')]] : [],
        { title },
      );
    return table(
      [{ weight: 2 }, { weight: 3 }],
      clauses.map(({ clause, subject }) => [clause, subject]),
      { title },
    );
  });
  const limits = [
    words.say('limits.drawings'),
    ...(assessment?.proposed ? [words.say('limits.model')] : []),
    words.say('limits.standing'),
  ];
  return chapter(words.say('software.title'), [
    ...facts(identity.filter(([, value]) => value !== undefined)),
    { ul: limits, margin: [0, 0, 0, 8] },
    ...gaps,
  ]);
}
