import { houseJsonSchema, parseDesign, type HouseDesign } from '@lintel/design';
import fc from 'fast-check';

type Schema = Record<string, any>;

/** Random values of these would almost never agree with the rest, and no design would pass the filter. */
const LEFT_OUT = ['origin', 'parts', 'units', 'assembly', 'layers', 'tariffs'];

/** Any value that the published schema allows, its extremes included. */
function anyOf(schema: Schema): fc.Arbitrary<any> {
  if (schema.const !== undefined) return fc.constant(schema.const);
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map(anyOf));
  const { minimum: min, maximum: max } = schema;
  switch (schema.type) {
    case 'boolean':
      return fc.boolean();
    case 'integer':
      return fc.integer({ min, max });
    case 'number':
      return fc.oneof(
        fc.constantFrom(min, max),
        fc.integer({ min: 0, max: 1000 }).map((n) => Math.min(max, min + (max - min) * (n / 1000) ** 3)),
      );
    case 'array':
      return fc.array(anyOf(schema.items), { minLength: schema.minItems ?? 0, maxLength: 3 });
    case 'object': {
      const fields = Object.entries<Schema>(schema.properties).filter(([name]) => !LEFT_OUT.includes(name));
      return fc.record(Object.fromEntries(fields.map(([name, field]) => [name, anyOf(field)])), {
        requiredKeys: [...(schema.required ?? []), ...(schema.properties.assembly ? ['rsi'] : [])],
        noNullPrototype: true,
      });
    }
    default:
      return fc.constant('text');
  }
}

/** Mends only what must agree between fields. */
function madeConsistent(raw: any): HouseDesign {
  let count = 0;
  const design = JSON.parse(JSON.stringify(raw), (key, value) => (key === 'id' ? `part-${count++}` : value));
  const { walls, foundations = [], windows = [], doors = [], heating, cooling, hotWater } = design;
  design.site.location = 'Kamloops, BC';
  design.building.commonAreaM2 = Math.min(design.building.commonAreaM2 ?? 0, design.building.floorAreaM2);
  design.airtightness = { ach50: 3, ...design.airtightness };
  const shares = design.airtightness.leakShares;
  if (shares && shares.ceiling + shares.floor > 1) shares.floor = 0;

  for (const foundation of foundations) {
    if (foundation.kind === 'slab') Object.assign(foundation, { walls: [], conditioned: true });
    if (foundation.conditioned !== false) delete foundation.venting;
    if (!foundation.walls?.length) foundation.exposedPerimeterM ??= 10;
  }
  const space = foundations.find((each: any) => each.kind !== 'slab')?.id;
  for (const wall of walls) if (!wall.encloses || !(wall.encloses = space)) delete wall.encloses;
  const hosts = [
    ...walls,
    ...foundations
      .flatMap((each: any) => each.walls ?? [])
      .map((wall: any) => ({ id: wall.id, areaM2: wall.lengthM * wall.heightM })),
  ];
  [...doors, ...windows].forEach((opening, i) => {
    const choices = i < doors.length ? hosts : [...hosts, ...(design.ceilings ?? [])];
    const host = choices[i % choices.length];
    const room = host.areaM2 / 6 / (opening.count ?? 1) / opening.heightM;
    Object.assign(opening, { in: host.id, facing: opening.facing ?? 'S', widthM: Math.min(opening.widthM, room) });
  });
  design.windows = windows.filter((window: any) => window.widthM >= 0.001);
  design.doors = doors.filter((door: any) => door.widthM >= 0.001);

  if (!heating.heatPump) heating.system ??= { id: 'heat', kind: 'baseboard', efficiency: 1 };
  if (heating.system?.kind === 'baseboard') heating.system.fuel = 'electricity';
  for (const [unit, seasonal] of [
    [heating.heatPump, 'hspf'],
    [cooling, 'seer'],
  ]) {
    if (unit?.[seasonal]) delete unit.cop;
    else if (unit) unit.cop ??= 3;
  }
  for (const heater of hotWater.heaters) {
    heater.share = 1 / hotWater.heaters.length;
    if (heater.kind === 'heat-pump') heater.fuel = 'electricity';
    else heater.efficiency = Math.min(1, heater.efficiency);
  }
  return design;
}

/** Valid, and often absurd. */
export const anyHouse: fc.Arbitrary<HouseDesign> = anyOf(houseJsonSchema())
  .map(madeConsistent)
  .filter((design) => parseDesign(design).ok);
