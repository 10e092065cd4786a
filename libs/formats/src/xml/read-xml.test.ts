import { MAX_XML_DEPTH, MAX_XML_ELEMENTS, readXml } from './read-xml';

function problemOf(text, skipped = []) {
  const result = readXml(text, skipped);
  return result.ok ? undefined : result.problems[0];
}

it('reads names, attributes, text and lines', () => {
  expect(
    readXml(`\ufeff\n<?xml version="1.0"?>\r\n<a>\r\n<b x='1 &amp; 2'>&lt;&#233;<![CDATA[<>]]></b></a>`),
  ).toMatchObject({
    value: { name: 'a', line: 3, children: [{ name: 'b', attributes: { x: '1 & 2' }, text: '<é<>', line: 4 }] },
  });
});

it.each([
  ['xml-empty', 1, ' '],
  ['xml-empty', 1, '<?xml vers'],
  ['xml-truncated', 2, '<a>\n<b x="1'],
  ['xml-truncated', 2, '<a>\n<b>\0\0\0'],
  ['xml-malformed', 2, '<a>\n<b></c></a>'],
  ['xml-malformed', 1, '<a>&undefined;</a>'],
  ['xml-malformed', 2, '<a/>\n<b/>'],
  ['xml-doctype', 1, '<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>'],
])('gives %s on line %i for %j', (code, line, text) => {
  expect(problemOf(text)).toMatchObject({ code, line });
});

it('allows the stated depth and size, and no more', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  expect(problemOf(nested(MAX_XML_DEPTH))).toBeUndefined();
  expect(problemOf(nested(MAX_XML_DEPTH + 1))?.code).toBe('xml-too-deep');
  expect(problemOf(`<a>${'<b/>'.repeat(MAX_XML_ELEMENTS - 1)}</a>`)).toBeUndefined();
  expect(problemOf(`<a>${'<b/>'.repeat(MAX_XML_ELEMENTS)}</a>`)?.code).toBe('xml-too-many-elements');
});

describe('a skipped section', () => {
  it('comes back empty, and later lines keep their numbers', () => {
    expect(readXml('<a><s n="1">\n<x/>\n</s>\n<b/></a>', ['s'])).toMatchObject({
      value: {
        children: [
          { name: 's', children: [] },
          { name: 'b', line: 4 },
        ],
      },
    });
  });

  it('is only a child of the root, and never a comment or an empty tag', () => {
    expect(readXml('<a><!-- <s> --><s /><b><s><x/></s></b></a>', ['s'])).toMatchObject({
      value: { children: [{ name: 's' }, { children: [{ children: [{ name: 'x' }] }] }] },
    });
  });

  it('still shows a file to be truncated', () => {
    expect(problemOf('<a><s>\n<x>', ['s'])).toEqual({ code: 'xml-truncated', figures: { inside: 'x' }, line: 2 });
  });
});
