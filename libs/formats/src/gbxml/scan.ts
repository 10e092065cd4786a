import { Refusal } from '../refuse';
import { streamXml, type XmlElement } from '../xml/read-xml';
import { readConstruction, readLayer, readMaterial, readWindowType } from './read-products';
import type { FileConstruction, FileLayer, FileMaterial, FileWindowType } from './read-products';
import { readSpace, readZone, type FileSpace, type FileZone } from './read-space';
import { EXPOSURES, readSurface, type FileSurface } from './read-surface';
import { attribute, child, quantitiesOf, sum, type Quantity } from './values';

/** Spaces, surfaces, openings, products and references between them. This is what bounds the memory. */
const MAX_RECORDS = 400_000;
/** With more corners than this outside, a design would be too long to edit. */
const MAX_DRAWN_CORNERS = 12_000;

const SHAPE = ['Name', 'PlanarGeometry', 'RectangularGeometry'];
const AIR = ['OAFlowPerPerson', 'OAFlowPerArea', 'OAFlowPerZone', 'OAFlowPerSpace', 'AirChangesPerHour'];
const LOADS = ['PeopleNumber', 'LightPowerPerArea', 'EquipPowerPerArea'];

/** The children that are read, of each element. All else is passed over, an exporter's own results included. */
const WANTED = new Map(
  Object.entries({
    gbXML: ['Campus', 'Construction', 'Layer', 'Material', 'WindowType', 'Zone'],
    Campus: ['Location', 'Building', 'Surface'],
    Location: ['Name', 'Latitude', 'Longitude', 'CADModelAzimuth'],
    Building: ['Name', 'StreetAddress', 'Space', 'BuildingStorey'],
    BuildingStorey: ['Level'],
    Space: ['Name', 'Area', 'Volume', 'PlanarGeometry', 'AnalysisParameter', ...LOADS, ...AIR],
    Zone: ['Name', ...AIR],
    AnalysisParameter: ['Name', 'ParameterValue'],
    Surface: [...SHAPE, 'AdjacentSpaceId', 'Opening'],
    Opening: SHAPE,
    PlanarGeometry: ['PolyLoop'],
    PolyLoop: ['CartesianPoint'],
    RectangularGeometry: ['Azimuth', 'Tilt', 'Width', 'Height', 'CartesianPoint'],
    CartesianPoint: ['Coordinate'],
    Construction: ['Name', 'U-value', 'Absorptance', 'LayerId'],
    Layer: ['MaterialId'],
    Material: ['Name', 'R-value', 'Thickness', 'Conductivity', 'Density', 'SpecificHeat'],
    WindowType: ['Name', 'U-value', 'SolarHeatGainCoeff', 'Transmittance'],
  }),
);

type ById<Value> = Map<string | undefined, Value>;

/** What a design needs of a file, in our units, gathered in one pass. */
export class Scan {
  readonly spaces: FileSpace[] = [];
  readonly surfaces: FileSurface[] = [];
  readonly zones: ById<FileZone> = new Map();
  readonly levelsM: ById<number | undefined> = new Map();
  readonly constructions: ById<FileConstruction> = new Map();
  readonly layers: ById<FileLayer> = new Map();
  readonly materials: ById<FileMaterial> = new Map();
  readonly windowTypes: ById<FileWindowType> = new Map();
  /** Without the records above. */
  readonly root: XmlElement;
  shades = 0;
  private records = 0;
  private corners = 0;

  constructor(pieces: Iterable<string>) {
    let quantity: Quantity | undefined;
    this.root = streamXml(pieces, {
      wants: (name, parent) => !parent || (WANTED.get(parent.name)?.includes(name) ?? false),
      takes: (element, root) => this.take(element, (quantity ??= quantitiesOf(root))),
    });
  }

  /** Whether each outside surface keeps its own place in the design, and its outline. */
  get drawn(): boolean {
    return this.corners <= MAX_DRAWN_CORNERS;
  }

  private take(element: XmlElement, quantity: Quantity): boolean {
    const put = <Value>(into: ById<Value>, value: Value, records = 1): true => {
      into.set(attribute(element, 'id') ?? '', value);
      return this.count(records);
    };
    switch (element.name) {
      case 'Space':
        this.spaces.push(readSpace(element, quantity));
        return this.count(1);
      case 'Surface':
        return this.addSurface(readSurface(element, quantity));
      case 'Zone':
        return put(this.zones, readZone(element, quantity));
      case 'BuildingStorey':
        return put(this.levelsM, quantity(child(element, 'Level'), 'length'));
      case 'Construction':
        return put(this.constructions, readConstruction(element, quantity), 1 + element.children.length);
      case 'Layer':
        return put(this.layers, readLayer(element), 1 + element.children.length);
      case 'Material':
        return put(this.materials, readMaterial(element, quantity));
      case 'WindowType':
        return put(this.windowTypes, readWindowType(element, quantity));
      default:
        return false;
    }
  }

  private addSurface(surface: FileSurface): true {
    if (surface.type === 'Shade') {
      this.shades++;
      return true;
    }
    const shapes = [surface, ...surface.openings];
    const isOutside = EXPOSURES.has(surface.type);
    if (isOutside) this.corners += sum(shapes, ({ corners }) => corners?.length ?? 4);
    if (!isOutside || !this.drawn) for (const shape of shapes) shape.corners = undefined;
    this.surfaces.push(surface);
    return this.count(shapes.length + Math.max(0, surface.spaces.length - 2));
  }

  private count(records: number): true {
    if ((this.records += records) > MAX_RECORDS) throw new Refusal('gbxml-too-many', { limit: MAX_RECORDS });
    return true;
  }
}
