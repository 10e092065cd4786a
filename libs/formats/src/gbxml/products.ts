import type { Listed } from '@lintel/design';
import type { Journal } from './journal';
import type { FileConstruction } from './read-products';
import type { FileOpening, FileSurface } from './read-surface';
import type { Scan } from './scan';
import { round, sum } from './values';

const MAX_LAYERS = 20;
/** Of a door, m²·K/W. */
const FILMS_RSI = 0.15;

interface Layer {
  readonly rsi: number;
  readonly thicknessMm: number;
  readonly heatCapacityKjPerM2K: number;
}

/** The assemblies and opening types that are used. One that the file does not describe is listed empty, to fill in. */
export class Products {
  readonly assemblies = new Map<string, Listed<'assemblies'>>();
  readonly openingTypes = new Map<string, Listed<'openingTypes'>>();

  constructor(
    private readonly scan: Scan,
    private readonly journal: Journal,
  ) {}

  assemblyOf({ construction, type }: FileSurface): string {
    const found = this.scan.constructions.get(construction);
    const key = found ? `=${construction}` : type;
    const assembly = this.assemblies.get(key) ?? {
      id: this.journal.id(found ? construction : type, 'assembly'),
      ...(found && this.describe(found)),
    };
    this.assemblies.set(key, assembly);
    return assembly.id;
  }

  typeOf(opening: FileOpening): string {
    const { type, windowType, construction } = opening;
    const glazed = type === 'Air' ? undefined : this.scan.windowTypes.get(windowType);
    const solid = type === 'Air' || glazed ? undefined : this.scan.constructions.get(construction);
    const [operable, isDoor] = [type.startsWith('Operable'), type.endsWith('Door')];
    const name = glazed ? windowType : solid ? construction : `${type}-opening`;
    const key = [name, !glazed, operable, solid && isDoor].join();
    const known = this.openingTypes.get(key);
    if (known) return known.id;

    const { journal } = this;
    const id = journal.id(name, 'opening-type');
    const layers = solid && this.layersOf(solid);
    const layered = layers && 1 / (FILMS_RSI + sum(layers, ({ rsi }) => rsi));
    const uValue = glazed ? glazed.uValue : ((solid && overallUValue(solid, layers)) ?? layered);
    this.openingTypes.set(key, {
      id,
      label: (glazed ?? solid)?.label,
      uValue: journal.within(uValue, 0.1, 10, `${id} U-value`),
      shgc: solid && isDoor ? 0 : journal.within(glazed?.shgc, 0, 1, `${id} SolarHeatGainCoeff`),
      visibleTransmittance: journal.within(glazed?.visibleTransmittance, 0, 1, `${id} Transmittance`),
      ...(operable && { operable }),
    });
    return id;
  }

  private describe(construction: FileConstruction): Omit<Listed<'assemblies'>, 'id'> {
    const { label } = construction;
    const layers = this.layersOf(construction);
    const within = (value: number | undefined, min: number, max: number, name: string): number | undefined =>
      this.journal.within(value, min, max, `${label ?? 'Construction'} ${name}`);
    const usable = layers?.every(({ rsi }) => within(rsi, 0, 40, 'R-value') !== undefined) ? layers : undefined;
    return {
      label,
      uValue: within(overallUValue(construction, usable), 0.02, 10, 'U-value'),
      absorptance: within(construction.absorptance, 0, 1, 'Absorptance'),
      layers: usable?.map(({ rsi, thicknessMm, heatCapacityKjPerM2K }) => ({
        rsi: round(rsi, 5),
        thicknessMm: within(round(thicknessMm, 1) || undefined, 0, 2000, 'Thickness'),
        heatCapacityKjPerM2K: within(round(heatCapacityKjPerM2K, 2) || undefined, 0, 5000, 'SpecificHeat'),
      })),
    };
  }

  /** From the inside out. Undefined unless every material is there, with its resistance. */
  private layersOf(construction: FileConstruction): Layer[] | undefined {
    const layers: Layer[] = [];
    for (const id of construction.layers) {
      const parts = this.scan.layers.get(id);
      if (!parts) return undefined;
      let beside = { share: 0, conductance: 0, thicknessMm: 0, heatCapacityKjPerM2K: 0 };
      for (const { material: materialId, percent } of parts) {
        const material = this.scan.materials.get(materialId);
        if (material?.rsi === undefined) return undefined;
        if (material.isAirFilm || percent <= 0) continue;
        beside = {
          share: beside.share + percent / 100,
          conductance: beside.conductance + percent / 100 / material.rsi,
          thicknessMm: Math.max(beside.thicknessMm, 1000 * (material.thicknessM ?? 0)),
          heatCapacityKjPerM2K: beside.heatCapacityKjPerM2K + (percent / 100) * (material.heatCapacityKjPerM2K ?? 0),
        };
        if (beside.share < 0.99) continue;
        if (beside.share > 1.01) return undefined;
        addLayer(layers, { ...beside, rsi: beside.share / beside.conductance });
        beside = { share: 0, conductance: 0, thicknessMm: 0, heatCapacityKjPerM2K: 0 };
      }
      if (beside.share > 0) return undefined;
    }
    return layers.length > 0 ? layers.reverse() : undefined;
  }
}

/** Layers past the most that an assembly holds join the last. */
function addLayer(layers: Layer[], layer: Layer): void {
  const both = [...layers.splice(MAX_LAYERS - 1), layer];
  layers.push({
    rsi: sum(both, ({ rsi }) => rsi),
    thicknessMm: sum(both, ({ thicknessMm }) => thicknessMm),
    heatCapacityKjPerM2K: sum(both, ({ heatCapacityKjPerM2K }) => heatCapacityKjPerM2K),
  });
}

/** A U-value that is only the sum of the layers has no air films, so the layers must give the overall one. */
function overallUValue({ uValue }: FileConstruction, layers: readonly Layer[] | undefined): number | undefined {
  const layersRsi = layers && sum(layers, ({ rsi }) => rsi);
  return !uValue || (layersRsi && Math.abs(uValue * layersRsi - 1) < 0.002) ? undefined : uValue;
}
