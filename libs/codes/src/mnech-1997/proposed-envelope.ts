import {
  insideFilmRsi,
  openingAreaM2,
  OUTSIDE_FILM_RSI,
  type Ceiling,
  type Door,
  type ExposedFloor,
  type House,
  type Wall,
} from '@lintel/design';
import { byId } from '../collections';
import { byClause, madeByClause } from '../explain';

const ENCLOSED_SPACE_RSI = 0.16;

const buffered = (uValue: number): number => 1 / (1 / uValue + ENCLOSED_SPACE_RSI);

/** The envelope as Chapter 3 takes it in. Each RSI and U-value now counts any enclosed space beyond it. */
export function proposedEnvelope(design: House): House {
  const house = heatedPart(design);
  const sheltered = shelteredIds(house);
  const doors = house.doors.map((door) => {
    const whole = wholeDoor(door, house);
    return sheltered.has(door.id) ? byClause('3.5.8.(3)', whole, { uValue: buffered(whole.uValue) }) : whole;
  });
  const doorsById = byId(doors);
  return {
    ...house,
    site: byClause('4.6.6.(2)', house.site, { soil: 'normal' }),
    walls: house.walls.map(proposedWall),
    ceilings: house.ceilings.map(proposedCeiling),
    exposedFloors: house.exposedFloors.map((floor) => besideEnclosedSpace('3.5.3.(3)', floor)),
    doors,
    windows: house.windows.map((given) => {
      let window = byClause('4.6.4.(7)', given, { overhang: undefined, fins: undefined });
      if (sheltered.has(window.id)) {
        window = byClause('3.5.4.(3)', window, { uValue: buffered(window.uValue), adjacentTo: 'enclosed-space' });
        window = byClause('3.5.4.(4)', window, { shgc: 0 });
      }
      const door = doorsById.get(window.in);
      return door ? byClause('3.5.8.(1)', window, { uValue: door.uValue }) : window;
    }),
  };
}

/** 3.3.(2) and (3): an unheated basement or crawl space leaves only the floor above it. */
function heatedPart(house: House): House {
  const unheated = house.foundations.filter(({ conditioned }) => !conditioned);
  const gone = new Set(unheated.flatMap(({ id, walls }) => [id, ...walls.map((wall) => wall.id)]));
  for (const { id, encloses } of house.walls) if (encloses !== undefined && gone.has(encloses)) gone.add(id);
  for (const opening of [...house.doors, ...house.windows]) if (gone.has(opening.in)) gone.add(opening.id);
  const kept = <Part extends { id: string }>(parts: Part[]): Part[] => parts.filter(({ id }) => !gone.has(id));
  const floors = unheated.map(({ id, floor, floorAboveRsi, venting }) =>
    madeByClause<ExposedFloor>('3.3.(3)', {
      id,
      areaM2: floor.areaM2,
      rsi: floorAboveRsi,
      adjacentTo: venting === 'closed' ? 'enclosed-space' : 'outdoors',
    }),
  );
  return {
    ...house,
    walls: kept(house.walls),
    foundations: kept(house.foundations),
    doors: kept(house.doors),
    windows: kept(house.windows),
    exposedFloors: [...house.exposedFloors, ...floors],
  };
}

function shelteredIds({ walls, doors, windows, ceilings }: House): Set<string> {
  const ids = new Set(ceilings.filter(isUnderEnclosedSpace).map(({ id }) => id));
  for (const { id, adjacentTo } of walls) if (adjacentTo === 'enclosed-space') ids.add(id);
  for (const { id, adjacentTo, in: host } of [...doors, ...windows]) {
    if (adjacentTo === undefined ? ids.has(host) : adjacentTo === 'enclosed-space') ids.add(id);
  }
  return ids;
}

function isUnderEnclosedSpace({ kind, mnech }: Ceiling): boolean {
  return kind !== 'attic' && mnech?.underEnclosedSpace === true;
}

function besideEnclosedSpace<Part extends Wall | ExposedFloor>(clause: string, part: Part): Part {
  if (part.adjacentTo === 'outdoors') return part;
  return byClause(clause, part, { rsi: part.rsi + ENCLOSED_SPACE_RSI } as Partial<Part>);
}

function proposedWall(given: Wall): Wall {
  let wall = byClause('4.6.1.(6)', given, { absorptance: 0 });
  const logs = wall.mnech?.logs;
  if (logs) {
    const filmed = logs.rsi + insideFilmRsi(90) + OUTSIDE_FILM_RSI;
    wall = byClause('4.6.1.(7)', wall, { rsi: filmed * logs.profileFactor + (logs.otherLayersRsi ?? 0) });
  }
  return besideEnclosedSpace('3.5.1.(3)', wall);
}

function proposedCeiling(given: Ceiling): Ceiling {
  const ceiling = byClause('4.6.2.(7)', byClause('4.6.2.(6)', given, { absorptance: 0 }), { vented: false });
  return isUnderEnclosedSpace(given)
    ? byClause('3.5.2.(3)', ceiling, { rsi: given.rsi + ENCLOSED_SPACE_RSI })
    : ceiling;
}

/** 3.5.8.(1): a door is rated with its glass. */
function wholeDoor(door: Door, { windows }: House): Door {
  const lites = windows.filter((window) => window.in === door.id);
  if (lites.length === 0) return door;
  const excessWK = lites.reduce((sum, lite) => sum + openingAreaM2(lite) * (lite.uValue - door.uValue), 0);
  return byClause('3.5.8.(1)', door, { uValue: door.uValue + excessWK / openingAreaM2(door) });
}
