import { label } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import { dayOf } from '../../wording';
import type { Context } from '../context';
import type { DocumentOnFile } from '../report-input';
import { chapter, INK, note, table, TONE } from '../layout';

/** What must be on file before approval. On a server, each also shows its files or its waiver. */
export function requiredDocuments({ words, language, assessment, file, personName }: Context): Content[] {
  const documents = assessment?.documents ?? [];
  if (documents.length === 0) return [];
  const say = (id: string, figures = {}): string => label('required', id, language, figures);
  const state = ({ status, waiver, files }: DocumentOnFile): Content[] => [
    { text: say(status), bold: true, ...((status === 'missing' || status === 'late') && { color: TONE.doubt.color }) },
    ...files.map(({ name, datedOn }) => (datedOn ? `${name}, ${datedOn}` : name)),
    ...(waiver ? [`${dayOf(waiver.at)}, ${personName(waiver.by)}`, waiver.reason] : []),
  ];
  const rows = documents.map(({ id, citation, permission, elements }) => {
    const onFile = file?.documents?.find((each) => each.id === id);
    const facts = [elements, permission && say('permission')].filter(Boolean).join('; ');
    return [
      { stack: [label('document', id, language), ...(facts ? [{ text: facts, color: INK.muted }] : [])] },
      { text: `${citation.edition}, ${citation.clause}`, color: INK.muted },
      ...(file ? [{ stack: onFile ? state(onFile) : [say('missing')] }] : []),
    ];
  });
  const columns = [
    { title: words.say('documents.document'), weight: 5 },
    { title: words.say('clause'), weight: 3 },
    ...(file ? [{ title: say('status'), weight: 4 }] : []),
  ];
  return chapter(say('title', { count: documents.length }), [
    note(say('note')),
    ...table(columns, rows, { longRows: true }),
  ]);
}
