import { parseDesign, type Building } from '@lintel/design';
import { readDesign } from '../design/read-design';
import { sampleGbxml } from './sample-gbxml';

export function buildingIn(bytes: Uint8Array): Building {
  const read = readDesign(bytes);
  const parsed = read.ok ? parseDesign(read.value.design) : read;
  if (!parsed.ok || parsed.value.kind !== 'building') throw new Error(JSON.stringify(parsed));
  return parsed.value.building;
}

export function imported(parts?: Parameters<typeof sampleGbxml>[0]): Building {
  return buildingIn(Buffer.from(sampleGbxml(parts)));
}

export function noteOf({ origin }: Building, code: string): unknown {
  return origin?.notes.find((note) => note.code === `gbxml-${code}`)?.figures;
}
