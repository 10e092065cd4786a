import { azimuthDeg, blockAreaM2, filmsRsi, opaqueAreaM2, tiltOf } from '@lintel/design';
import type { Assembly, Opening, OpeningType, Surface } from '@lintel/design';
import type { Aperture, Coupling, Glazing, Layer, Outdoors, Surface as Face, ZoneFabric } from '@lintel/simulation';
import { byId, sumOf } from '../../collections';
import { EMITTANCE, GLASS, LEAST_RSI, ROOM, roomFace, ROUGHNESS } from '../../faces';
import { need, type ModelledBlock, type ModelledBuilding } from '../modelled';
import { buriedSurfaces, type Buried } from './ground';
import { layersOf, nearHalf, resistanceOf } from './layers';
import { CEILING_U_VALUE, plenumIdOf } from './return-plenums';

export const DEFAULT_ABSORPTANCE = 0.7;
/** Between blocks with nothing solid between them (NECB 2011, 8.4.2.6.(2); MNECB 4.3.7), W/(m²·K). */
const OPEN_U_VALUE = 0.35;
/** Of a door or window between blocks that has no type. */
const INDOOR_OPENING_U_VALUE = 2.5;
/** These only place a block in the wind. */
const STOREY_HEIGHT_M = 3.5;
const PLENUM_HEIGHT_M = 1.2;
/** Furniture shows this many times the floor's area, behind this resistance. */
const CONTENTS = { areaShare: 1, rsi: 0.1 };
const VERTICAL_WITHIN_DEG = 30;

export interface Fabric {
  readonly zones: readonly ZoneFabric[];
  /** The return plenums, by the id of the block below. */
  readonly plenums: ReadonlyMap<string, ZoneFabric>;
  readonly couplings: readonly Coupling[];
  readonly buried: ReadonlyMap<Surface, Buried>;
}

/** The walls, floors, roofs and windows of every block, as the heat balance takes them. */
export function fabricOf(building: ModelledBuilding, outdoors: Outdoors): Fabric {
  return new FabricBuilder(building, outdoors).build();
}

class FabricBuilder {
  private readonly assemblies: Map<string | undefined, Assembly>;
  private readonly types: Map<string | undefined, OpeningType>;
  private readonly blocks: Map<string | undefined, ModelledBlock>;
  private readonly buried: Map<Surface, Buried>;
  private readonly faces = new Map<ModelledBlock, Face[]>();
  private readonly plenumRoofs = new Map<ModelledBlock, Face[]>();
  private readonly glazings = new Map<OpeningType, Glazing>();
  private readonly couplings = new Map<string, Coupling>();

  constructor(
    private readonly building: ModelledBuilding,
    outdoors: Outdoors,
  ) {
    this.assemblies = byId(building.assemblies);
    this.types = byId(building.openingTypes);
    this.blocks = byId(building.blocks);
    this.buried = buriedSurfaces(building, outdoors);
    for (const block of building.blocks) this.faces.set(block, contentsOf(block));
  }

  build(): Fabric {
    const { blocks } = this.building;
    for (const block of blocks) for (const surface of block.surfaces) this.addSurface(block, surface);
    const zones = blocks.map((block) => ({
      id: block.id,
      copies: block.multiplier,
      volumeM3: block.volumeM3,
      midHeightM: STOREY_HEIGHT_M * Math.max(0, block.storey - 1) + heightM(block) / 2,
      windows: block.surfaces.flatMap((surface) => this.aperturesOf(block, surface)),
      surfaces: this.faces.get(block) ?? [],
    }));
    const plenums = new Map(
      [...this.plenumRoofs].map(([block, surfaces]): [string, ZoneFabric] => [
        block.id,
        {
          id: plenumIdOf(block),
          copies: block.multiplier,
          volumeM3: PLENUM_HEIGHT_M * sumOf(surfaces, ({ areaM2 }) => areaM2),
          midHeightM: STOREY_HEIGHT_M * Math.max(0, block.storey - 1) + heightM(block),
          windows: [],
          surfaces,
        },
      ]),
    );
    return { zones, plenums, couplings: [...this.couplings.values()], buried: this.buried };
  }

  private addSurface(block: ModelledBlock, surface: Surface): void {
    const assembly = this.assemblies.get(surface.assembly);
    const areaM2 = opaqueAreaM2(surface);
    const tiltDeg = tiltOf(surface);
    const buried = this.buried.get(surface);
    const other = this.blocks.get(surface.block);
    if (buried) {
      this.add(block, {
        ...indoors(areaM2, tiltDeg, buried.layers),
        beyond: { kind: 'ground', temperature: buried.temperature },
      });
    } else if (other) {
      this.addPartition(block, other, surface);
    } else if (surface.beyond === 'adiabatic') {
      this.add(block, indoors(areaM2, tiltDeg, nearHalf(layersOf(assembly, surface))));
    } else {
      const face = outside(surface, areaM2, layersOf(assembly, surface), assembly?.absorptance);
      if (surface.returnPlenum && areaM2 > 0) this.addOverPlenum(block, face);
      else this.add(block, face);
    }
  }

  private addOverPlenum(block: ModelledBlock, roof: Face): void {
    const resistanceM2KW = 1 / CEILING_U_VALUE - filmsRsi({ kind: 'roof', beyond: 'block' });
    const ceiling = indoors(roof.areaM2, 0, [{ resistanceM2KW, capacityJM2K: 0 }]);
    this.add(block, { ...ceiling, outside: roomFace(180), beyond: { kind: 'zone', zone: plenumIdOf(block) } });
    if (!this.plenumRoofs.has(block)) this.plenumRoofs.set(block, []);
    this.plenumRoofs.get(block)?.push(roof);
  }

  /** Between two conditioned blocks, each takes half of the mass, and the heat passes without delay. That is much quicker. */
  private addPartition(block: ModelledBlock, other: ModelledBlock, surface: Surface): void {
    if (surface.open) return this.couple(block, other, OPEN_U_VALUE * surface.areaM2);
    for (const { type, areaM2 } of surface.openings) {
      this.couple(block, other, areaM2 * (this.types.get(type)?.uValue ?? INDOOR_OPENING_U_VALUE));
    }
    const layers = layersOf(this.assemblies.get(surface.assembly), surface);
    const areaM2 = opaqueAreaM2(surface);
    const tiltDeg = tiltOf(surface);
    if (block.conditioning !== 'conditioned' || other.conditioning !== 'conditioned') {
      const face = indoors(areaM2, tiltDeg, layers);
      return this.add(block, { ...face, outside: roomFace(180 - tiltDeg), beyond: { kind: 'zone', zone: other.id } });
    }
    this.add(block, indoors(areaM2, tiltDeg, nearHalf(layers)));
    this.add(
      other,
      indoors((areaM2 * block.multiplier) / other.multiplier, 180 - tiltDeg, nearHalf([...layers].reverse())),
    );
    this.couple(block, other, areaM2 / (resistanceOf(layers) + filmsRsi(surface)));
  }

  /** Adds the opaque doors to the block's faces, and returns the glazing. */
  private aperturesOf(block: ModelledBlock, surface: Surface): Aperture[] {
    if (surface.beyond !== 'outdoors') return [];
    const tiltDeg = tiltOf(surface);
    const apertures = new Map<string, Aperture>();
    for (const opening of surface.openings) {
      const type = this.types.get(opening.type);
      const uValue =
        block.conditioning === 'unconditioned'
          ? (type?.uValue ?? INDOOR_OPENING_U_VALUE)
          : need(type?.uValue, `the U-value of ${opening.id}`);
      if (!type?.shgc) {
        const layers = [{ resistanceM2KW: Math.max(LEAST_RSI, 1 / uValue - filmsRsi(surface)), capacityJM2K: 0 }];
        this.add(block, outside(surface, opening.areaM2, layers, undefined));
        continue;
      }
      const glazing = this.glazings.get(type) ?? {
        kind: 'rated',
        uValue,
        shgc: type.shgc * this.building.conditions.shgcFactor,
      };
      this.glazings.set(type, glazing);
      const shades = Math.abs(tiltDeg - 90) < VERTICAL_WITHIN_DEG ? shadesOf(opening, surface) : undefined;
      const key = `${type.id} ${JSON.stringify(shades)}`;
      const areaM2 = opening.areaM2 + (apertures.get(key)?.areaM2 ?? 0);
      apertures.set(key, {
        areaM2,
        tiltDeg,
        azimuthDeg: azimuthDeg(surface.facing ?? 0),
        glazing,
        inside: GLASS,
        outside: GLASS,
        shades,
      });
    }
    return [...apertures.values()];
  }

  private add(block: ModelledBlock, face: Face): void {
    this.faces.get(block)?.push(face);
  }

  private couple(block: ModelledBlock, other: ModelledBlock, conductanceWK: number): void {
    const key = `${block.id} ${other.id}`;
    const before = this.couplings.get(key)?.conductanceWK ?? 0;
    this.couplings.set(key, { zones: [block.id, other.id], conductanceWK: before + conductanceWK });
  }
}

function heightM(block: ModelledBlock): number {
  const areaM2 = blockAreaM2(block);
  return areaM2 > 0 ? block.volumeM3 / areaM2 : PLENUM_HEIGHT_M;
}

function indoors(areaM2: number, tiltDeg: number, layers: readonly Layer[]): Face {
  return {
    areaM2,
    tiltDeg,
    azimuthDeg: 0,
    layers,
    inside: roomFace(tiltDeg),
    outside: ROOM,
    beyond: { kind: 'adiabatic' },
  };
}

function outside(surface: Surface, areaM2: number, layers: readonly Layer[], absorptance = DEFAULT_ABSORPTANCE): Face {
  return {
    ...indoors(areaM2, tiltOf(surface), layers),
    azimuthDeg: azimuthDeg(surface.facing ?? 0),
    outside: { emittance: EMITTANCE, absorptance },
    beyond: { kind: 'outdoors', roughness: ROUGHNESS },
  };
}

/** A block with no surface at all still needs one, to take up its radiant gains. */
function contentsOf(block: ModelledBlock): Face[] {
  const areaM2 = CONTENTS.areaShare * blockAreaM2(block);
  const capacityJM2K = (1000 * block.contentsKjPerM2K) / CONTENTS.areaShare;
  const needed = capacityJM2K > 0 || block.surfaces.every(({ open }) => open);
  return needed ? [indoors(areaM2, 90, [{ resistanceM2KW: CONTENTS.rsi, capacityJM2K }])] : [];
}

function shadesOf({ shading }: Opening, { obstructionDeg }: Surface): Aperture['shades'] {
  if (!shading?.overhang && !shading?.fins && !obstructionDeg) return undefined;
  return { widthM: 1, heightM: 1, ...shading, obstructionDeg };
}
