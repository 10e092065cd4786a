import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sampleEpw } from '../../../libs/formats/src/testing/sample-epw';
import { sampleHot2000 } from '../../../libs/formats/src/testing/sample-hot2000';
import { CODE, LINTEL, lintel, lintelJson, ROOT } from './testing/lintel';

const [PASSING, HEAT_PUMP, FAILING] = ['kamloops-two-storey', 'victoria-heat-pump', 'prince-george-bungalow'].map(
  (name) => join(ROOT, `examples/houses/${name}.yaml`),
) as [string, string, string];
const YAML = readFileSync(PASSING, 'utf8');
const EPW = sampleEpw();
const TABLES =
  '{"lintel":1,"kind":"tables","code":"mnech-1997","source":"A test","fictitious":true,"tables":{"ventilation":[{"room":"other","principalLps":5}]}}';

const folder = mkdtempSync(join(tmpdir(), 'lintel-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('check', () => {
  it('gives the verdict, with each finding and both houses', () => {
    const { status, json } = lintelJson('check', PASSING, ...CODE);
    const house = { floorAreaM2: 225, volumeM3: 600, energyGJ: { total: expect.any(Number) } };
    expect(status).toBe(0);
    expect(json).toMatchObject({ outcome: 'complies', step: 3, highestStep: 3, proposed: house, reference: house });
    // 9.36.6.3.(4): 40 + (50 - 40) × (3450 - 3000) / 1000.
    expect(json.findings).toContainEqual(
      expect.objectContaining({ rule: 'tedi', clause: '9.36.6.3.(4)', limit: 44.5 }),
    );
    expect(json.warnings[0]).toMatchObject({ code: 'weather-estimated', message: expect.stringMatching(/estimated/) });
  });

  it('passes the heat pump example at a higher step', () => {
    expect(lintel('check', HEAT_PUMP, ...CODE, '--step', '4').status).toBe(0);
  });

  it('fails the bungalow, and passes it with better windows', () => {
    const { status, stdout } = lintel('check', FAILING, ...CODE);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^DOES NOT COMPLY: Step 3\nESTIMATED WEATHER/);
    expect(stdout).toMatch(/Envelope: NOT MET \(one pass is enough\)\n.*TEDI.*≤ 64\.4.*fail.*\n or Heat loss/);
    expect(stdout).toMatch(/Proposed +Reference\n +Heating +[\d.]+ +[\d.]+/);
    const better = readFileSync(FAILING, 'utf8').replace('uValue: 2.9', 'uValue: 1.1');
    expect(lintel('check', file('better.yaml', better), ...CODE).status).toBe(0);
  });

  it('is undetermined without a figure for airtightness', () => {
    const untested = file('untested.yaml', YAML.replace(/ach50: .*/, 'prescriptiveAirBarrier: true'));
    const { status, stdout } = lintel('check', untested, ...CODE);
    expect(status).toBe(3);
    expect(stdout).toMatch(/Airtightness: UNDETERMINED\n.*missing: airtightness\.ach50/);
  });

  it('takes the weather, the place and the degree-days from its flags', () => {
    const flags = ['--weather', file('year.epw.gz', gzipSync(EPW)), '--location', 'Merritt, BC', '--hdd', '4000'];
    expect(lintelJson('check', PASSING, ...CODE, ...flags).json).toMatchObject({
      weather: { kind: 'measured' },
      site: { location: 'Merritt', hdd: 4000, zone: '6' },
    });
  });

  it('gives one hash however the file is named, written or encoded', () => {
    const json = JSON.stringify(lintelJson('import', PASSING).json.design);
    const other = file('other.h2k', gzipSync(Buffer.from(`\ufeff${json}\r\n`, 'utf16le')));
    const { resultHash } = lintelJson('check', PASSING, ...CODE).json;
    expect(resultHash).toMatch(/^[0-9a-f]{64}$/);
    expect(lintelJson('check', other, ...CODE, '--lang', 'fr').json.resultHash).toBe(resultHash);
  });

  it('speaks French', () => {
    expect(lintel('check', PASSING, ...CODE, '--lang', 'fr').stdout).toMatch(/^CONFORME[^]*≤ 44,5[^]*Avertissements/);
    expect(lintel('check', file('vide', ''), ...CODE, '--lang', 'fr').stderr).toContain('Le fichier est vide');
  });
});

describe('check, of several files', () => {
  const untested = file('no-test.yaml', YAML.replace(/ach50: .*/, 'prescriptiveAirBarrier: true'));

  it('goes on past a bad file, and gives each what it would get alone', () => {
    const { status, json, stderr } = lintelJson('check', 'absent.yaml', PASSING, ...CODE);
    expect(status).toBe(2);
    expect(json).toEqual([
      { file: 'absent.yaml', error: 'bad-input', problems: [expect.objectContaining({ code: 'file-not-found' })] },
      { file: PASSING, ...lintelJson('check', PASSING, ...CODE).json },
    ]);
    expect(stderr).toMatch(/^\[1\/2] absent\.yaml: BAD INPUT\n.*no such file.*\n\[2\/2] .*: COMPLIES\n$/);
  });

  it('prints a summary, and exits with the gravest status', () => {
    const { status, stdout } = lintel('check', untested, FAILING, PASSING, ...CODE);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^File .*\n.*UNDETERMINED.*Airtightness\n.*DOES NOT COMPLY.*\n.*COMPLIES +3 .*ESTIMATED/);
    expect(stdout).toContain('3 files. Comply: 1. Do not comply: 1. Undetermined: 1. Not checked: 0.');
    expect(lintel('check', PASSING, untested, ...CODE).status).toBe(3);
  });

  it('writes a report for each design, though they share a name, and one table of results', () => {
    const twin = file('kamloops-two-storey.yaml.gz', gzipSync(YAML));
    const flags = ['--report', join(folder, 'r.pdf'), '--export', join(folder, 'all.csv')];
    expect(lintel('check', PASSING, twin, ...CODE, ...flags).status).toBe(0);
    for (const name of ['r-kamloops-two-storey.pdf', 'r-kamloops-two-storey-2.pdf']) {
      expect(readFileSync(join(folder, name), 'latin1')).toMatch(/^%PDF-/);
    }
    expect(readFileSync(join(folder, 'all.csv'), 'utf8')).toContain('kamloops-two-storey.yaml.gz');
  });

  it('combines them into one building, as import does', () => {
    const building = join(folder, 'building.yaml');
    expect(lintelJson('import', PASSING, PASSING, '-o', building).json).toMatchObject({
      floorAreaM2: 2 * 225,
      spaces: 4,
    });
    const { json } = lintelJson('check', PASSING, PASSING, '--combine', ...CODE);
    expect(json.proposed.volumeM3).toBe(2 * 600);
    expect(lintelJson('check', building, ...CODE).json).toEqual(json);
  });
});

it('simulates the design as entered', () => {
  const { status, json } = lintelJson('simulate', PASSING);
  // The default loads: 2.6 kWh of lighting a day.
  expect([status, json.floorAreaM2, json.energyGJ.lighting]).toEqual([0, 225, expect.closeTo(2.6 * 365 * 0.0036, 2)]);
  expect(lintel('simulate', PASSING).stdout).toMatch(/estimated[^]*Lighting +3\.4\n/);
});

describe('import', () => {
  const h2k = file('house.h2k', sampleHot2000());

  it.each(['out.yaml', 'out.json.gz'])('writes %s, which holds the same design', (name) => {
    const { status, json } = lintelJson('import', h2k, '-o', join(folder, name));
    expect(status).toBe(0);
    expect(json).toMatchObject({ floorAreaM2: expect.any(Number), spaces: 2, warnings: expect.any(Array) });
    expect(lintelJson('import', join(folder, name)).json).toEqual(json);
  });

  it('prints YAML that checks as the HOT2000 file does', () => {
    const printed = file('printed.yaml', lintel('import', h2k).stdout);
    const { json } = lintelJson('check', h2k, ...CODE);
    expect(json.resultHash).toBeDefined();
    expect(lintelJson('check', printed, ...CODE).json).toEqual(json);
  });

  it('never overwrites its input, and writes nothing after bad input', () => {
    expect(lintel('import', h2k, '-o', h2k).status).toBe(2);
    expect(readFileSync(h2k, 'utf8')).toBe(sampleHot2000());
    expect(lintel('import', file('empty', ''), '-o', join(folder, 'never.yaml')).status).toBe(2);
    expect(existsSync(join(folder, 'never.yaml'))).toBe(false);
  });
});

it('lists the codes', () => {
  expect(lintelJson('codes').json).toContainEqual(
    expect.objectContaining({ id: 'bcbc-9.36', paths: expect.arrayContaining(['performance']) }),
  );
  expect(lintel('codes').stdout).toMatch(/^bcbc-9\.36: [^]*not-covered/);
});

describe('bad input', () => {
  const checking = (name: string, content: string) => ['check', file(name, content), ...CODE];

  it.each([
    [/absent\.yaml: There is no such file/, ['check', 'absent.yaml', ...CODE]],
    [/This is a folder/, ['simulate', folder]],
    [/empty\.h2k: The file is empty/, checking('empty.h2k', '')],
    [/cut\.h2k: line \d+/, checking('cut.h2k', sampleHot2000().slice(0, 900))],
    [/line 23, walls\[0\]\.rsi \(south\): 99 is too large/, checking('rsi.yaml', YAML.replace('rsi: 3.9', 'rsi: 99'))],
    [/Did you mean: Kamloops, BC/, ['check', PASSING, ...CODE, '--location', 'Kamlops']],
    [/cut\.epw: line 8: .*truncated/, ['simulate', PASSING, '--weather', file('cut.epw', EPW.split('2001,')[0]!)]],
    [/no such file or folder/, ['import', PASSING, '-o', join(folder, 'absent/out.yaml')]],
    [/bcbc-9\.36/, ['check', PASSING, '--code', 'necb-1900']],
    [/performance/, ['check', PASSING, ...CODE, '--path', 'scenic']],
    [/3, 4, 5/, ['check', PASSING, ...CODE, '--step', '2']],
    [/Give a number/, ['check', PASSING, ...CODE, '--hdd', '3,000']],
    [/ends in one of: \.pdf/, ['check', PASSING, ...CODE, '--report', file('first.yaml', YAML)]],
    [/no such file or folder/, ['check', PASSING, FAILING, ...CODE, '--export', join(folder, 'absent/out.csv')]],
    [/1, 2, 3, 4/, ['check', PASSING, FAILING, ...CODE, '--zero-carbon', '5']],
    [/are for mnech-1997, not bcbc-9\.36/, ['check', PASSING, ...CODE, '--tables', file('tables.json', TABLES)]],
    [/too many arguments/, ['simulate', PASSING, FAILING]],
    [/Add --reference, or leave --tables out/, ['simulate', PASSING, '--tables', 'tables.json']],
    [/required option '--code/, ['check', PASSING]],
    [/0 to 65535/, ['serve', '--port', '70000']],
    [/unknown command 'chekc'/, ['chekc']],
  ])('exits 2 with %s', (cause, args) => {
    const { status, stderr, json } = lintelJson(...args);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/\n\s+at /);
    expect([status, json]).toMatchObject([2, { error: 'bad-input', problems: [{ message: expect.any(String) }] }]);
  });

  it('reports both files at once, and prints no control character', () => {
    const { stdout, stderr } = lintel('check', 'a\x1b[2J.yaml', ...CODE, '--weather', 'b.epw');
    expect(stdout).toBe('');
    expect(stderr).toMatch(/^a\ufffd\[2J\.yaml: .*\nb\.epw: .*\n$/);
  });
});

it('exits 0 when asked for help, and 2 when given nothing', () => {
  expect(lintel('check', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--weather') });
  expect(lintel()).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage') });
});

it('exits 70 on a failure of its own', () => {
  const sabotage = file('sabotage.js', "Math.sqrt = () => { throw new Error('broken'); };");
  const args = ['-r', sabotage, LINTEL, 'check', PASSING, ...CODE, '--json'];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, JSON.parse(stdout)]).toMatchObject([70, { error: 'failure', problems: [{ message: 'broken' }] }]);
});
