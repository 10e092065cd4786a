import { buildingJsonSchema, parseDesign, type Checked, type Design, type ParsedDesign } from '@lintel/design';
import { GBXML_HEAD_BYTES, importGbxml, isGbxml } from '../gbxml/import-gbxml';
import { importHot2000 } from '../hot2000/import-hot2000';
import { orRefusal, refuse } from '../refuse';
import { fromSheets, fromYaml } from '../schedule/read-document';
import { shapeOf, type Group } from '../schedule/shape';
import { readContent } from '../sheets/read-content';
import { collect, peek } from '../text/stream-text';
import { houseLayout, houseShape } from './house-template';
import { parseYaml } from './parse-yaml';

export interface DesignFile {
  readonly design: Design;
  readonly format: 'hot2000' | 'gbxml' | 'yaml' | 'json' | 'xlsx' | 'csv';
}

const HOUSE = { parse: parseDesign, shape: houseShape };
const BUILDING = { parse: parseDesign, shape: () => shapeOf(buildingJsonSchema()) as Group };

/** Tells the format from the content, so the name of the file never matters. Values come back metric. */
export function readDesign(bytes: Uint8Array): Checked<DesignFile> {
  if (isGbxml(bytes)) return readGbxml([bytes]);
  const content = readContent(bytes);
  if (!content.ok) return content;
  if ('sheets' in content.value) {
    return fileOf(fromSheets(content.value.sheets, houseLayout(), HOUSE), content.value.format);
  }
  const { text } = content.value;
  const start = text.trimStart();
  if (start.startsWith('<')) {
    const imported = importHot2000(text);
    return imported.ok ? { ok: true, value: { design: imported.value, format: 'hot2000' } } : imported;
  }
  if (start.startsWith('LOCATION,')) return refuse('design-is-weather');

  // JSON is YAML too. One parser gives both their line numbers and the check for repeated fields.
  const format = start.startsWith('{') ? 'json' : 'yaml';
  const document = parseYaml(text, format);
  if (!document.ok) return document;
  const { data } = document.value;
  if (!looksLikeDesign(data)) return refuse(data === null ? 'file-empty' : 'design-format-unknown');
  return fileOf(fromYaml(document.value, 'kind' in data && data.kind === 'building' ? BUILDING : HOUSE), format);
}

/** As `readDesign`, from the pieces of a file. A gbXML file is never held whole. */
export function readDesignInPieces(chunks: Iterable<Uint8Array>): Checked<DesignFile> {
  const { head, all } = peek(chunks, GBXML_HEAD_BYTES);
  return isGbxml(head) ? readGbxml(all) : orRefusal(() => readDesign(collect(all)));
}

function readGbxml(chunks: Iterable<Uint8Array>): Checked<DesignFile> {
  const imported = importGbxml(chunks);
  return imported.ok ? { ok: true, value: { design: imported.value, format: 'gbxml' } } : imported;
}

function fileOf(parsed: Checked<ParsedDesign>, format: DesignFile['format']): Checked<DesignFile> {
  return parsed.ok ? { ok: true, value: { design: parsed.value.design, format } } : parsed;
}

function looksLikeDesign(data: unknown): data is object {
  const marks = ['lintel', 'site', 'building', 'walls'];
  return typeof data === 'object' && data !== null && marks.some((field) => field in data);
}
