import { wordsOf } from './place-names';

const NAMES = {
  AB: ['alberta', 'alta', 'alb'],
  BC: ['british columbia', 'colombie britannique', 'b c', 'c b', 'cb'],
  MB: ['manitoba', 'man'],
  NB: ['new brunswick', 'nouveau brunswick', 'n b'],
  NL: ['newfoundland and labrador', 'newfoundland', 'labrador', 'terre neuve et labrador', 'terre neuve', 'nf', 'nfld'],
  NS: ['nova scotia', 'nouvelle ecosse', 'n s', 'n e'],
  NT: ['northwest territories', 'northwest territory', 'territoires du nord ouest', 'territoire du nord ouest', 'nwt'],
  NU: ['nunavut'],
  ON: ['ontario', 'ont'],
  PE: ['prince edward island', 'ile du prince edouard', 'pei', 'p e i', 'i p e'],
  QC: ['quebec', 'pq', 'que'],
  SK: ['saskatchewan', 'sask'],
  YT: ['yukon', 'yukon territory', 'territoire du yukon', 'yk'],
} as const;

export type Province = keyof typeof NAMES;
export const PROVINCES: readonly Province[] = Object.keys(NAMES) as Province[];

/** Parts a query such as `Ottawa, ON` into the words of the place and its province, when it names one. */
export function splitProvince(query: string): { words: string[]; province?: Province } {
  const words = wordsOf(query);
  if (words.length > 1 && words.at(-1) === 'canada') words.pop();
  for (let cut = Math.max(1, words.length - 5); cut < words.length; cut++) {
    const tail = words.slice(cut).join(' ');
    const province = PROVINCES.find((code) => [code.toLowerCase(), ...NAMES[code]].includes(tail));
    if (province) return { words: words.slice(0, cut), province };
  }
  return { words };
}
