import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { findLocation } from '@lintel/climate';
import fc from 'fast-check';
import { ZipFile } from 'yazl';
import { sampleEpw } from '../../../../libs/formats/src/testing/sample-epw';
import { CODE, LINTEL, ROOT } from '../testing/lintel';
import { downloadZip } from './download';
import { addToLibrary, libraryEntries, nearestTo } from './library';
import { epwInZip } from './unzip';

const EPW = sampleEpw();
const house = (name: string) => join(ROOT, `examples/houses/${name}.yaml`);
const folder = mkdtempSync(join(tmpdir(), 'lintel-weather-'));

function zipOf(files: Record<string, string>, compress = true) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, { compress });
  zip.end();
  return buffer(zip.outputStream);
}

const ROUTES: Record<string, (response: ServerResponse) => unknown> = {
  '/cwec/Kamloops.zip': (response) => response.writeHead(302, { location: '/moved' }).end(),
  '/moved': async (response) => response.end(await zipOf({ 'k.stat': '', '__MACOSX/._k.epw': '', 'k.epw': EPW })),
  '/cwec/huge.zip': (response) => response.end(Buffer.alloc(20_000_001)),
  '/cwec/busy.zip': (response) => response.writeHead(503).end(),
  '/cwec/cut.zip': (response) => response.write('PK', () => response.destroy()),
  '/cwec/stalled.zip': (response) => response.write('PK'),
};
const server = createServer(({ url = '' }, response) =>
  ROUTES[url] ? ROUTES[url](response) : response.writeHead(404).end(),
);
let address: string;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/cwec/`;
});
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

async function lintel(...args: string[]) {
  const env = { ...process.env, LINTEL_WEATHER_DIR: join(folder, 'library'), LINTEL_WEATHER_URL: address };
  const child = spawn(process.execPath, [LINTEL, ...args], { env });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, status };
}

it('fetches a station despite a bad name before it, and uses it for houses near it only', async () => {
  const fetched = await lintel('weather', 'fetch', 'Nowhere', 'Kamloops');
  expect(fetched).toMatchObject({ status: 2, stderr: expect.stringMatching(/Nowhere: There is no file at http/) });
  const stations = JSON.parse((await lintel('weather', 'list', '--json')).stdout);
  expect(stations).toMatchObject([{ province: 'BC', source: 'Synthetic' }]);

  const near = house('kamloops-two-storey');
  const checked = await lintel('check', near, house('victoria-heat-pump'), ...CODE, '--json');
  expect(JSON.parse(checked.stdout).map(({ weather }: any) => weather.kind)).toEqual(['measured', 'estimated']);
  expect(checked.stderr).toMatch(/^Weather from your library: .*\d+ km from Kamloops/);
  expect((await lintel('simulate', near)).stdout).toContain('(Synthetic)');
  expect((await lintel('simulate', near, '--estimated-weather')).stdout).toContain('estimated from');
  expect((await lintel('simulate', near, '--location', 'Regina')).stdout).toContain('estimated from');

  writeFileSync(join(folder, 'newer.zip'), await zipOf({ 'k.EPW': EPW.replace('Synthetic', 'Newer') }));
  expect((await lintel('weather', 'add', join(folder, 'newer.zip'))).stdout).toMatch(/Newer.*\n.*replaces.*Synthetic/);
  expect(readdirSync(join(folder, 'library'))).toHaveLength(2);
});

it.each([
  ['huge', 'file-too-large'],
  ['busy', 'weather-download-refused'],
  ['cut', 'weather-download-failed'],
  ['stalled', 'weather-download-slow'],
  ['../moved', 'weather-name-invalid'],
])('refuses to download %s', async (name, code) => {
  expect(await downloadZip(address, name, name === 'stalled' ? 0.1 : 30)).toMatchObject({ problems: [{ code }] });
});

it.each<[string, () => Promise<Buffer>]>([
  ['weather-zip-damaged', async () => Buffer.from('<html>Sign in</html>')],
  ['weather-zip-damaged', async () => (await zipOf({ 'a.epw': 'text' })).subarray(0, -10)],
  ['weather-zip-damaged', async () => (await zipOf({ 'a.epw': '1'.repeat(500) }, false)).fill('2', 200, 201)],
  ['weather-zip-unclear', () => zipOf({ 'a.txt': '' })],
  ['weather-zip-unclear', () => zipOf({ 'a.epw': '', 'b.epw': '' })],
  ['file-too-large', () => zipOf({ 'a.epw': '0'.repeat(20_000_001) })],
])('refuses a zip as %s', async (code, zip) => {
  expect(await epwInZip(await zip())).toMatchObject({ problems: [{ code }] });
});

it('takes the nearest station within 50 km', () => {
  const { location } = findLocation('Kamloops, BC') as any;
  // A degree of latitude is 6371 km × π / 180.
  const north = (km: number) => ({ ...location, latitudeDeg: location.latitudeDeg + km / 111.1949 });
  expect(nearestTo('Kamloops', [north(49.99)])?.km).toBeCloseTo(49.99);
  expect(nearestTo('Kamloops', [north(50.01)])).toBeUndefined();
  expect(nearestTo('Kamloops', [north(30), north(-10), north(20)])?.km).toBeCloseTo(10);
  expect(nearestTo('Atlantis', [north(0)])).toBeUndefined();
});

it('keeps a station of any name inside the library, and names a damaged entry', () => {
  const library = join(folder, 'names');
  const names = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('../../up', '', 'é'.repeat(300)));
  const property = fc.property(names, (name) => {
    const station = { station: name, province: name, latitudeDeg: 50, longitudeDeg: -120, source: 'CWEC' };
    const { file } = addToLibrary(Buffer.from(name), station, library);
    expect(libraryEntries(library)).toEqual([{ ...station, file }]);
  });
  fc.assert(property, { seed: 6, numRuns: 40 });
  writeFileSync(`${libraryEntries(library)[0]!.file}.json`, '{');
  expect(() => libraryEntries(library)).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ code: 'weather-library-damaged' })] }),
  );
});
