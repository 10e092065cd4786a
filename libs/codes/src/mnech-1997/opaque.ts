import type { House, Wall } from '@lintel/design';
import { byClause } from '../explain';
import type { Regional } from './context';
import { cite, gradeOf, limitOn, type Measure } from './judging';

/** How far each resistance may fall, and the clause of Chapter 4 that sets the reference. */
const ASSEMBLIES = {
  attic: { cut: 0.4, limit: '1.1.6.1.(1)', clause: '4.6.2.(5)', table: '3.3.1.1.' },
  joistRoof: { cut: 0.25, limit: '1.1.6.1.(2)', clause: '4.6.2.(5)', table: '3.3.1.1.' },
  wall: { cut: 0.25, limit: '1.1.6.1.(3)', clause: '4.6.1.(5)', table: '3.3.1.1.' },
  logWall: { cut: 0.25, limit: '1.1.6.1.(3)', clause: '4.6.1.(8)', table: '3.3.1.1.' },
  floor: { cut: 0.4, limit: '1.1.6.1.(4)', clause: '4.6.3.(3)', table: '3.3.1.1.' },
  basementWall: { cut: 0.4, limit: '1.1.6.1.(7)', clause: '4.6.6.(5)', table: '3.3.2.1.' },
  groundFloor: { cut: 0.4, limit: '1.1.6.1.(8)', clause: '4.6.7.(4)', table: '3.3.2.1.' },
} as const;

interface Assembly {
  readonly rsi: number;
  readonly embeddedHeating?: { readonly share: number };
}

export function isHeated({ embeddedHeating }: Assembly): boolean {
  return (embeddedHeating?.share ?? 0) > 0;
}

/** Judges an assembly against its prescriptive resistance, and gives its twin in the reference house. */
export function prescribed<Part extends Assembly>(
  kind: keyof typeof ASSEMBLIES,
  element: string,
  part: Part,
  rsi: number,
  { findings, grades }: Regional,
): Part {
  const { cut, limit, clause, table } = ASSEMBLIES[kind];
  const measure: Measure = { rule: 'mnech-rsi', element, value: part.rsi, unit: 'm²·K/W', bound: 'min' };
  findings.push(
    isHeated(part)
      ? limitOn(measure, rsi, cite('1.1.6.3.(9)', table))
      : limitOn(measure, (1 - cut) * rsi, cite(limit, table)),
  );
  grades.push(gradeOf(measure, rsi, cite(clause, table)));
  return byClause(clause, part, { rsi } as Partial<Part>);
}

/** 4.6.1. to 4.6.3. Areas are gross, so walls and roofs take up whatever the glazing gives back. */
export function referenceOpaque(house: House, context: Regional): Pick<House, 'walls' | 'ceilings' | 'exposedFloors'> {
  const { tables, row } = context;
  const rsiOf = (kind: string): number => tables.number('above-ground', row, `${kind}Rsi`);
  const referenceWall = (wall: Wall): Wall => {
    if (wall.mnech?.type !== 'log') return prescribed('wall', wall.id, wall, rsiOf('wall'), context);
    const rsi = Math.max(tables.number('log-walls', row, 'minimumRsi'), Math.min(wall.rsi, rsiOf('wall')));
    return prescribed('logWall', wall.id, wall, rsi, context);
  };
  return {
    walls: house.walls.map(referenceWall),
    ceilings: house.ceilings.map((ceiling) => {
      const kind = ceiling.kind === 'attic' ? 'attic' : 'joistRoof';
      return prescribed(kind, ceiling.id, ceiling, rsiOf(kind), context);
    }),
    exposedFloors: house.exposedFloors.map((floor) => prescribed('floor', floor.id, floor, rsiOf('floor'), context)),
  };
}
