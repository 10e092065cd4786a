import { uploadOf } from './upload-link';

it.each([
  [' https://a.test/submissions/s-1/files?x=1 ', { submissionId: 's-1' }],
  ['https://a.test/files/s-1/uploads/2', { submissionId: 's-1', revision: 2 }],
  ['/files/s-1/attachments/a-7', { submissionId: 's-1', attachmentId: 'a-7' }],
  ['/files/s-1/attachments/', undefined],
  ['/files/s-1/uploads/0', undefined],
  ['/files/s-1', undefined],
  ['', undefined],
])('reads %j as %j', (link, named) => expect(uploadOf(link)).toEqual(named));
