import { describeNotice } from '@lintel/messages';
import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { chapter, table, TONE } from '../layout';
import { dayOf } from '../../wording';

export function warnings({ words, assessment, file, language, personName }: Context): Content[] {
  if (!assessment) return [];
  const acceptances = new Map(file?.acceptances.map((each) => [each.fingerprint, each]));
  const resolution = (fingerprint: string): TableCell => {
    const accepted = acceptances.get(fingerprint);
    if (!accepted) return { text: words.say('warnings.open'), bold: true, color: TONE.doubt.color };
    const text = words.say('warnings.accepted', { date: dayOf(accepted.at), by: personName(accepted.by) });
    return { stack: [{ text, bold: true, color: TONE.good.color }, accepted.reason] };
  };
  const rows = assessment.warnings.map((warning, i) => [
    String(i + 1),
    describeNotice(warning, language),
    resolution(warning.fingerprint),
  ]);
  const columns = [
    { weight: 26 },
    { title: words.say('warnings.warning'), weight: 300 },
    { title: words.say('warnings.resolution'), weight: acceptances.size > 0 ? 220 : 70 },
  ];
  const longRows = [...acceptances.values()].some(({ reason }) => reason.length > 200 || reason.includes('\n'));
  return chapter(
    words.say('warnings.title'),
    rows.length > 0 ? table(columns, rows, { longRows }) : [words.say('none')],
  );
}
