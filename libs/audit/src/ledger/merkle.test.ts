import fc from 'fast-check';
import {
  consistencySpans,
  inclusionSpans,
  MerkleAccumulator,
  verifyConsistency,
  verifyInclusion,
  type Span,
} from './merkle';

// Certificate Transparency's reference data for RFC 6962, whose hashing RFC 9162 keeps.
const ENTRIES = ['', '00', '10', '2021', '3031', '40414243', '5051525354555657', '606162636465666768696a6b6c6d6e6f'];
const ROOTS = [
  'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855',
  '6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d',
  'fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125',
  'aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77',
  'd37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7',
  '4e3bbb1f7b478dcfe71fb631631519a3bca12c9aefca1612bfce4c13a86264d4',
  '76e67dadbcdf1e10e1b74ddc608abd2f98dfb16fbce75277b5232a127f2087ef',
  'ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c',
  '5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328',
];

function treeOf(entries: string[]) {
  const tree = new MerkleAccumulator();
  for (const entry of entries) tree.add(entry);
  return { size: tree.size, root: tree.root };
}
const hashes = (entries: string[], spans: Span[]) => spans.map((span) => treeOf(entries.slice(...span)).root);

it('gives the published roots', () => {
  expect(ROOTS.map((_, size) => treeOf(ENTRIES.slice(0, size)).root)).toEqual(ROOTS);
});

it('gives and accepts the published proofs', () => {
  const tree = { size: 8, root: ROOTS[8] };
  const path = [
    'bc1a0643b12e4d2d7c77918f44e0f4f79a838b6cf9ec5b5c283e1f4d88599e6b',
    'ca854ea128ed050b41b35ffc1b87b8eb2bde461e9e3b5596ece6b9d5975a0ae0',
    ROOTS[4],
  ];
  expect(hashes(ENTRIES, inclusionSpans(5, 8))).toEqual(path);
  expect(verifyInclusion(ENTRIES[5], { index: 5, size: 8, path }, tree)).toBe(true);
  const from3 = [
    '0298d122906dcfc10892cb53a73992fc5b9f493ea4c9badb27b791b4127a7fe7',
    '07506a85fd9dd2f120eb694f86011e5bb4662e5c415a62917033d4a9624487e7',
    ROOTS[2],
    '6b47aaf29ee3c2af9af889bc1fb9254dabd31177f16232dd6aab035ca39bf6e4',
  ];
  expect(hashes(ENTRIES, consistencySpans(3, 8))).toEqual(from3);
  expect(verifyConsistency({ size: 3, root: ROOTS[3] }, tree, from3)).toBe(true);
});

it('accepts every true proof, and none that is changed, cut or padded', () => {
  const spoiled = (path: string[]) => [
    [...path, ROOTS[1]],
    ...path.flatMap((_, at) => [path.map((hash, i) => (i === at ? ROOTS[1] : hash)), path.slice(0, at)]),
  ];
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 70 }), fc.nat(), (size, pick) => {
      const entries = Array.from({ length: size }, (_, i) => (4096 + i).toString(16));
      const [index, tree] = [pick % size, treeOf(entries)];
      const path = hashes(entries, inclusionSpans(index, size));
      expect(verifyInclusion(entries[index], { index, size, path }, tree)).toBe(true);
      expect(verifyInclusion('ffff', { index, size, path }, tree)).toBe(false);
      expect(verifyInclusion(entries[index], { index: index + 1, size, path }, tree)).toBe(false);
      for (const bad of spoiled(path))
        expect(verifyInclusion(entries[index], { index, size, path: bad }, tree)).toBe(false);

      const older = treeOf(entries.slice(0, index + 1));
      const proof = hashes(entries, consistencySpans(older.size, size));
      expect(verifyConsistency(older, tree, proof)).toBe(true);
      expect(verifyConsistency({ ...older, root: ROOTS[1] }, tree, proof)).toBe(false);
      for (const bad of spoiled(proof)) expect(verifyConsistency(older, tree, bad)).toBe(false);
    }),
    { seed: 9162, numRuns: 200 },
  );
});
