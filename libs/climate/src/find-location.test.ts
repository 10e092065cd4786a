import fc from 'fast-check';
import { distanceKm } from './distance';
import { findLocation } from './find-location';
import { locationsIn, otherPlacesIn } from './gazetteer';
import { PROVINCES } from './provinces';

const vancouverAirport = {
  name: 'Vancouver Intl AP',
  province: 'BC',
  latitudeDeg: 49.195,
  longitudeDeg: -123.184,
  timeZoneH: -8,
  elevationM: 4,
};

describe('findLocation', () => {
  it.each([
    ['Kamloops, BC', 'Kamloops', 3450],
    ['  kamloops   b.c.', 'Kamloops', 3450],
    ['Kamloops', 'Kamloops', 3450],
    ['KAMLOOPS, COLOMBIE-BRITANNIQUE', 'Kamloops', 3450],
    ['Kamloops (British Columbia), Canada', 'Kamloops', 3450],
    ['QUÉBEC INTL, QUÉBEC', 'Québec', 5080],
    ['Que\u0301bec', 'Québec', 5080],
    ['Quebec City, PQ', 'Québec', 5080],
    ['SEPT-ILES, QC', 'Sept-Îles', 6200],
    ['Saint John’s International Airport, NF', "St. John's", 4800],
    ['St John, Nouveau-Brunswick', 'Saint John', 4570],
    ['Charlottetown, Île-du-Prince-Édouard', 'Charlottetown', 4460],
    ['YELLOWKNIFE, NORTHWEST TERRITORY', 'Yellowknife', 8170],
    ['ROCKY MTN HOUSE, ALBERTA', 'Rocky Mountain House', 5640],
    ['Kugluktuk, NU', 'Coppermine/Kugluktuk', 10300],
    ['VICTORIA INTL, BC', 'Victoria', 2650],
    ['Ottawa (City Hall), ON', 'Ottawa (City Hall)', 4440],
    ['Kanata, ON', 'Ottawa (Kanata)', 4520],
  ])('takes %s as %s, with no doubt', (query, name, hdd) => {
    expect(findLocation(query)).toMatchObject({ location: { name, hdd }, notices: [] });
  });

  it('gives the design temperatures', () => {
    expect(findLocation('Abbotsford')).toMatchObject({ location: { januaryDesignC: -8, julyDesignC: 29 } });
  });

  it.each([
    ['OTTAWA INTL, ONTARIO', 'location-default-row', "Ottawa (M-C Int'l Airport)", 4500],
    ['Vancouver, BC', 'location-default-row', 'Vancouver (City Hall)', 2825],
    ['Burnaby, BC', 'location-only-row', 'Burnaby (Simon Fraser Univ.)', 3100],
    ['PITT MEADOWS, BRITISH COLUMBIA', 'location-nearest-row', 'Haney', 2840],
    ['Lloydminster, SK', undefined, 'Lloydminster', 5880],
    ['Chatham, NB', 'location-nearest-row', 'Miramichi', 4950],
  ])('says which row stands for %s', (query, code, row, hdd) => {
    const notices = code ? [{ code, figures: { row, hdd } }] : [];
    expect(findLocation(query)).toMatchObject({ location: { name: row, hdd }, notices });
  });

  it('does not let the choice of weather file move a known place', () => {
    expect(findLocation('Pitt Meadows, BC', vancouverAirport)).toEqual(findLocation('Pitt Meadows, BC'));
  });

  it('takes the row nearest to the weather station for an unknown place in its province', () => {
    expect(findLocation('Steveston, BC', vancouverAirport)).toMatchObject({
      location: { name: 'Richmond' },
      notices: [{ code: 'location-by-station' }],
    });
    for (const query of ['Steveston, ON', 'Steveston', 'Kamlops, BC', ', BC']) {
      expect(findLocation(query, vancouverAirport).found).toBe(false);
    }
  });

  it('asks for the province of a name that several share', () => {
    expect(findLocation('Windsor')).toMatchObject({
      problem: { code: 'location-ambiguous', figures: { choices: 'ON, QC' } },
    });
  });

  it.each([
    ['Kamlopos, BC', 'Kamloops, BC'],
    ['Calgary, BC', 'Calgary, AB'],
    ['Prince G', 'Prince George, BC'],
  ])('suggests a near name for %s', (query, suggestion) => {
    expect(findLocation(query)).toMatchObject({
      problem: { figures: { suggestions: expect.stringContaining(suggestion) } },
    });
  });

  it('finds each row by its own name, and a row for each other place', () => {
    const rows = PROVINCES.flatMap(locationsIn);
    expect(rows).toHaveLength(679);
    for (const location of rows) {
      expect(findLocation(`${location.name}, ${location.province}`)).toEqual({ found: true, location, notices: [] });
    }
    for (const { name, province } of PROVINCES.flatMap(otherPlacesIn)) {
      expect([name, findLocation(`${name}, ${province}`)]).toMatchObject([
        name,
        { location: { province }, notices: [{ code: 'location-nearest-row' }] },
      ]);
    }
  });

  it('answers any text with figures that can be stored', () => {
    const property = fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), (query) => {
      expect(JSON.stringify(findLocation(query))).not.toMatch(/(?<!\\)\\u(00[01]|d[89a-f])/);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});

describe('distanceKm', () => {
  const at = (latitudeDeg: number, longitudeDeg: number) => ({ latitudeDeg, longitudeDeg });

  it('measures arcs of a sphere of 6371 km', () => {
    expect(distanceKm(at(49, -123), at(49, -123))).toBe(0);
    expect(distanceKm(at(49, -123), at(50, -123))).toBeCloseTo((6371 * Math.PI) / 180, 6);
    expect(distanceKm(at(60, -90), at(60, 90))).toBeCloseTo((6371 * Math.PI) / 3, 6);
  });
});
