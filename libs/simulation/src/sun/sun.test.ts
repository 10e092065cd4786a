import { plainYear } from '../testing';
import { glazingResistance, opticsOf } from './glazing';
import { incidentSolar } from './lit-plane';
import { Shadow } from './shading';
import { skyOf } from './sky';

describe('glazing', () => {
  const clear = { transmittance: 0.834, outerReflectance: 0.075, innerReflectance: 0.075, resistanceM2KW: 0.003 };

  it.each([
    [0, 0.703],
    [40, 0.678],
    [60, 0.577],
    [70, 0.438],
    [80, 0.208],
  ])('passes at %d° what WINDOW 7 gives for clear double glazing, %d', (degrees, expected) => {
    const { transmitted } = opticsOf({ kind: 'panes', panes: [clear, clear], gapsM2KW: [0.19] });
    expect(Math.abs(transmitted.beam.at(Math.cos((degrees * Math.PI) / 180)) - expected)).toBeLessThan(0.012);
  });

  it('admits its rated SHGC head on, and nothing edge on', () => {
    const { scale, transmitted } = opticsOf({ kind: 'rated', uValue: 1.4, shgc: 0.35 });
    expect([scale * transmitted.beam.at(1), transmitted.beam.at(0)]).toEqual([expect.closeTo(0.35, 9), 0]);
  });

  it('takes the films out of a rating: 1/2 − 1/7.199 − 1/29.215', () => {
    expect(glazingResistance({ kind: 'rated', uValue: 2, shgc: 0.5 })).toBeCloseTo(0.3269, 4);
  });
});

describe('shadows on a window 3 m wide and 2 m high', () => {
  const size = { widthM: 3, heightM: 2 };

  it.each([
    [0.4, 1],
    [1, 0.75],
    [3, 0],
  ])('an overhang 1 m deep and 0.5 m above, with the sun %d up for 1 out, leaves %d lit', (up, lit) => {
    expect(new Shadow({ ...size, overhang: { depthM: 1, gapM: 0.5 } }).litShare(1, 0.7, up)).toBeCloseTo(lit, 12);
  });

  it('lets the sun past the end of an overhang: a triangle of 0.5 m² in a shadow of 3 m²', () => {
    const shadow = new Shadow({ ...size, overhang: { depthM: 1, gapM: 0, leftM: 9, rightM: 0 } });
    expect([shadow.litShare(1, 1, 1), shadow.litShare(1, -1, 1)]).toEqual([expect.closeTo(3.5 / 6, 12), 0.5]);
  });

  it('shades with the fin on the side of the sun', () => {
    const shadow = new Shadow({ ...size, fins: { leftDepthM: 0, rightDepthM: 1, gapM: 0.25 } });
    expect([shadow.litShare(1, 1, 0.3), shadow.litShare(1, -1, 0.3)]).toEqual([0.75, 1]);
  });

  it('hides the sky that crossed strings give: 1 − (2 + 2 − √8) / 2', () => {
    expect(new Shadow({ ...size, overhang: { depthM: 2, gapM: 0 } }).skyShare).toBeCloseTo(0.4142, 2);
  });
});

describe('the sky', () => {
  const noon = 171 * 24 + 11;
  const sky = skyOf(plainYear(10, { directNormalWm2: () => 800, diffuseHorizontalWm2: () => 100 }));

  it('gives a horizontal plane its diffuse light back, with the beam at a zenith of 26.3°', () => {
    const expected = 800 * Math.cos((26.3 * Math.PI) / 180) + 100;
    expect(Math.abs(incidentSolar({ tiltDeg: 0, azimuthDeg: 0 }, sky, 0.2)[noon]! - expected)).toBeLessThan(2);
  });

  it('gives a wall half of what the ground reflects', () => {
    const on = (reflectance: number) => incidentSolar({ tiltDeg: 90, azimuthDeg: 0 }, sky, reflectance)[noon]!;
    expect(on(0.7) - on(0.3)).toBeCloseTo(0.2 * sky.global[noon]!, 9);
  });

  it('lights the east wall in the morning', () => {
    const on = (azimuthDeg: number) => incidentSolar({ tiltDeg: 90, azimuthDeg }, sky, 0.2)[noon - 4]!;
    expect(on(90)).toBeGreaterThan(5 * on(270));
  });
});
