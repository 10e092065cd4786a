import type { StoredTables } from '@lintel/design';
import { readTables as tablesIn } from '@lintel/formats';
import { accept } from '../bad-input';
import { readFile } from '../files';

export function readTables(file: string): StoredTables {
  return accept(readFile(file, tablesIn));
}
