import { ownPath } from './own-path';

it('keeps a path of this site, with its query', () => {
  expect(ownPath('/queue?status=IN_REVIEW#top')).toBe('/queue?status=IN_REVIEW#top');
});

it.each([null, '', 'queue', '//', '//a.test', '/\\a.test', '/\t/a.test', '/.//a.test', 'https://a.test/'])(
  'turns %j into the first page',
  (asked) => expect(ownPath(asked)).toBe('/'),
);
