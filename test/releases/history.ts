import { sampleEpw } from '../../libs/formats/src/testing/sample-epw';
import { Api, base64 } from '../testing/api';

export const FACTS = 'id status designHash decisions { number kind revision standing resultHash verificationCode }';

/** Takes the demo's fictitious houses through each kind of decision. */
export async function playHistory(url: string, rotateKey: () => void) {
  const [designer, official, administrator] = ['designer', 'official', 'administrator'].map((role) =>
    new Api(url).as(`demo-${role}`),
  );
  const { nodes } = (await designer.query('{ submissions { nodes { id status } } }')).submissions;
  const [approved, submitted, draft] = ['APPROVED', 'SUBMITTED', 'DRAFT'].map((wanted) => ({
    submissionId: nodes.find(({ status }: any) => status === wanted).id as string,
  }));
  const approve = async ({ submissionId }: typeof approved) => {
    const answer = await official.review(submissionId);
    if (answer.code) throw new Error(JSON.stringify(answer));
  };

  await designer.must('withdrawSubmission', { ...draft, reason: 'Not going ahead.' });
  await designer.must('amendSubmission', { ...approved, reason: 'Cheaper windows.' });
  await designer.must('reviseDesign', { ...approved, patch: [{ op: 'add', path: '/windows/0/uValue', value: 3 }] });
  await designer.must('submitForReview', { ...approved, revision: 2, certified: true });
  await official.endedRun(approved.submissionId);
  await official.must('refuseSubmission', { ...approved, revision: 2, reasons: 'Keep the approved windows.' });
  await designer.must('recordAsBuilt', { ...approved, ach50: 1.2, certified: true });
  await approve(approved);
  await official.must('revokeApproval', { ...approved, reason: 'The test was of another house.' });
  rotateKey();

  await administrator.must('installWeather', { jurisdictionId: 'demo-town', fileBase64: base64(sampleEpw()) });
  await official.endedRun(submitted.submissionId, 1);
  await designer.must('addAttachment', {
    ...submitted,
    kind: 'DRAWING',
    name: 'Élévation.txt',
    fileBase64: base64('⌂'),
  });
  await official.must('addInternalNote', { ...submitted, text: 'Withheld from the designer.' });
  await official.must('draftComment', { ...submitted, text: 'Never posted.' });
  await official.must('postComment', { ...submitted, text: 'Merci, c’est complet.' });
  await approve(submitted);
  await administrator.must('eraseUpload', { ...submitted, reason: 'The owner asked.' });

  const submissions = [];
  for (const { id } of nodes) submissions.push(await designer.submission(id, FACTS));
  const copies = [
    { role: 'designer', id: submitted.submissionId, decision: 1 },
    { role: 'auditor', id: approved.submissionId, decision: 3 },
  ];
  return { submissions, copies };
}
