import { connectedKw, installedBeside, plantCapacityKw, type Installed, type Oversizing } from '../../../building';
import { sumOf } from '../../../collections';
import type { Sized } from '../rules';

/** Capacity over load in the proposed building. A coil counts only as far as its plant can feed it. */
export function oversizingOf({ building, shell }: Sized): Oversizing {
  const { heating, cooling } = installedBeside(building, shell, ({ existing }) => !existing);
  const connected = connectedKw(building);
  const short = (id: string, plantKw: number): number => Math.max(0, connected(id) - plantKw);
  const factor = ({ installedKw, neededKw }: Installed, shortKw: number): number =>
    neededKw > 0 ? Math.max(0, installedKw - shortKw) / neededKw : 1;
  return {
    heating: factor(
      heating,
      sumOf(building.heatingPlants, ({ id, boilers, existing }) =>
        existing ? 0 : short(id, plantCapacityKw(boilers)),
      ),
    ),
    cooling: factor(
      cooling,
      sumOf(building.coolingPlants, ({ id, chillers, existing }) =>
        existing ? 0 : short(id, plantCapacityKw(chillers)),
      ),
    ),
  };
}

/** The reference is never made too small, however small the design's equipment. */
export function referenceOversizing(proposed: Oversizing, most: Oversizing): Oversizing {
  return {
    heating: Math.max(1, Math.min(proposed.heating, most.heating)),
    cooling: Math.max(1, Math.min(proposed.cooling, most.cooling)),
  };
}
