import type { Worksheet } from '../assessment';
import { CODED, sheet } from './guide';

/** Where the guide disagrees with itself or leaves a choice. Each reading is the label `cell.nrcan-<name>-reading`. */
export const DECISIONS: readonly (readonly [name: string, sections: string])[] = [
  ['excess-air', '1.5, 5.5, 5.5.2'],
  ['principal-source', '3.5, 5.3.1'],
  ['skylight-cap', '1.5, 7.4'],
  ['residential-size', '1.4.2'],
  ['mixed-use', '1.4.2, Appendix D'],
  ['hospital-pressure', '5.5.8'],
  ['garage', '2.3, 6.4.7, Appendix D'],
  ['sales-tax', '3.4, 3.4.4'],
  ['office-size', '8.1, Appendix B'],
  ['heat-pump-reference', '1.5, 4.6.4, Appendix D'],
  ['real-equipment', '5.2, 5.4.4, Appendix C'],
  ['solar-gain', '1.5'],
  ['hours-off', '5.5.10'],
  ['multiple-space', '5.5, 5.5.1'],
  ['existing-equipment', '1.4.4'],
  ['flue-to-water', '4.2.7'],
  ['exempt-hoods', 'Appendix E'],
];

export function decisionsSheet(): Worksheet[] {
  const rows = DECISIONS.map(([name, sections]) => [`${name}-topic`, `${name}-reading`, sections]);
  return sheet('decisions', '1.1', [['topic', CODED], ['reading', CODED], 'section'], rows);
}
