import { validateHeaderValue } from 'node:http';
import fc from 'fast-check';
import { downloadHeaders } from './download-headers';

const dispositionOf = (name: string) => downloadHeaders(name, Buffer.alloc(0))['Content-Disposition']!;

it('keeps an accented name, with a plain one for old clients', () => {
  expect(dispositionOf("Plan d'étage (2).pdf")).toBe(
    `attachment; filename="Plan d_etage (2).pdf"; filename*=UTF-8''Plan%20d%27%C3%A9tage%20%282%29.pdf`,
  );
});

it.each([
  ['../../plan.pdf', '_.._plan.pdf'],
  ['plan\u202efdp.exe', 'plan_fdp.exe'],
  [' . ', 'file'],
])('saves %j as %s', (name, saved) => expect(dispositionOf(name)).toMatch(`filename*=UTF-8''${saved}`));

it('makes one well-formed header of any name', () => {
  const unit = fc.oneof(fc.constantFrom(...'"\r\n;\\%', '\ud800'), fc.string({ unit: 'binary', maxLength: 1 }));
  fc.assert(
    fc.property(fc.string({ unit }), (name) => {
      validateHeaderValue('Content-Disposition', dispositionOf(name));
      expect(dispositionOf(name)).toMatch(/^attachment; filename="[\w .()-]*"; filename\*=UTF-8''[\w.%~!-]+$/);
    }),
    { seed: 4 },
  );
});

it('takes the type from the content, not from the name', () => {
  const typeOf = (name: string, content: string) => downloadHeaders(name, Buffer.from(content))['Content-Type'];
  expect(typeOf('plan.html', '%PDF-1.7')).toBe('application/pdf');
  expect(typeOf('plan.pdf', '<html>')).toBe('application/octet-stream');
  expect(typeOf('plan.svg', '<svg/>')).toBe('application/octet-stream');
});
