import type { Content } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { chapter, subheading, table } from '../layout';
import { dayOf } from '../../wording';
import { findingName } from './findings';

export function decision(context: Context): Content[] {
  const { words, file, personName } = context;
  if (!file?.decision) return chapter(words.say('relief.title'), reliefs(context));
  const { decision: made, revocation } = file;
  const passage = (title: string, text?: string): Content[] =>
    text ? [subheading(title), { text, margin: [0, 0, 0, 6] }] : [];
  const revoked = revocation
    ? passage(
        words.say('decision.revocation', { date: dayOf(revocation.at), by: personName(revocation.by) }),
        revocation.reason,
      )
    : [];
  const terms: Content[] =
    made.kind === 'refusal'
      ? passage(words.say('decision.reasons'), made.reasons)
      : [
          subheading(words.say('decision.conditions')),
          made.conditions.length > 0 ? { ol: [...made.conditions], margin: [0, 0, 0, 6] } : words.say('none'),
          ...passage(words.say('decision.note'), made.note),
        ];
  const granted = reliefs(context);
  const relief = granted.length > 0 ? [subheading(words.say('relief.title')), ...granted] : [];
  return chapter(words.say('decision.title'), [...revoked, ...terms, ...relief]);
}

function reliefs(context: Context): Content[] {
  const { words, file, personName } = context;
  const rows = (file?.reliefs ?? []).map(({ kind, finding, reasons, attachmentIds, by, at }) => [
    { stack: [{ text: findingName(finding, context), bold: true }, words.citation(finding.citation)] },
    {
      stack: [
        { text: `${words.say(`relief.${kind}`)}, ${dayOf(at)}, ${personName(by)}`, bold: true },
        reasons,
        words.say('relief.evidence', { count: attachmentIds.length }),
      ],
    },
  ]);
  return table([{ weight: 1 }, { weight: 2 }], rows, { longRows: true });
}
