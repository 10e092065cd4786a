import { cos, RADIANS_PER_DEGREE } from '@lintel/climate';
import type { Aperture, Beyond, Face, Layer, Model, Surface, ZoneFabric } from '../model';
import type { Outdoors } from '../outdoors';
import { glazingResistance } from '../sun/glazing';
import { Sunlight } from '../sun/sunlight';
import { conductionOf, type Conduction } from './conduction';
import { Element } from './element';
import { shareRadiation, type RoomFace } from './room-radiation';
import { ZoneNode } from './zone-node';

interface Build {
  readonly layers: readonly Layer[];
  readonly tiltDeg: number;
  readonly inside: Face;
  readonly outside: Face;
  readonly beyond: Beyond;
}

export interface Link {
  readonly from: ZoneNode;
  readonly to: ZoneNode;
  readonly conductanceWK: number;
}

/** A model as the nodes and elements that the hourly loop steps through. */
export class Network {
  readonly zones: ZoneNode[];
  readonly elements: Element[] = [];
  readonly links: Link[];
  readonly sunlight: Sunlight;
  private readonly zonesById: Map<string, ZoneNode>;
  private readonly faces: Map<ZoneNode, RoomFace[]>;
  private readonly elementsByBuild = new Map<string, Element>();
  private readonly conductions = new Map<string, Conduction>();

  constructor(model: Model<ZoneFabric>, outdoors: Outdoors) {
    this.zones = model.zones.map((zone) => new ZoneNode(zone, model.terrain, outdoors));
    this.zonesById = new Map(this.zones.map((node) => [node.zone.id, node]));
    this.faces = new Map(this.zones.map((node) => [node, []]));
    this.sunlight = new Sunlight(outdoors.sky, model.groundReflectance);
    for (const node of this.zones) {
      for (const surface of node.zone.surfaces) if (surface.areaM2 > 0) this.addSurface(node, surface);
      for (const window of node.zone.windows) if (window.areaM2 > 0) this.addWindow(node, window);
    }
    for (const faces of this.faces.values()) shareRadiation(faces);
    this.links = (model.couplings ?? []).flatMap(({ zones, conductanceWK }) => {
      const [first, second] = [this.zoneNamed(zones[0]), this.zoneNamed(zones[1])];
      return [
        { from: first, to: second, conductanceWK: (conductanceWK * first.copies) / second.copies },
        { from: second, to: first, conductanceWK },
      ];
    });
    for (const { to, conductanceWK } of this.links) to.couplingWK += conductanceWK;
  }

  private addSurface(node: ZoneNode, surface: Surface): void {
    const element = this.addFace(node, surface, 'own');
    if (surface.beyond.kind === 'outdoors') this.sunlight.addSurface(surface, element);
    if (surface.beyond.kind !== 'zone') return;

    const other = this.zoneNamed(surface.beyond.zone);
    const mirrored: Surface = {
      areaM2: (surface.areaM2 * node.copies) / other.copies,
      tiltDeg: 180 - surface.tiltDeg,
      azimuthDeg: (surface.azimuthDeg + 180) % 360,
      layers: [...surface.layers].reverse(),
      inside: surface.outside,
      outside: surface.inside,
      beyond: { kind: 'zone', zone: node.zone.id },
    };
    element.twin = this.addFace(other, mirrored, 'mirrored');
    element.twin.twin = element;
  }

  private addFace(node: ZoneNode, surface: Surface, side: 'own' | 'mirrored'): Element {
    const { areaM2, tiltDeg, azimuthDeg, inside } = surface;
    const element = this.elementFor(node, surface, side);
    element.addArea(areaM2);
    const { emittance, absorptance } = inside;
    this.faces.get(node)!.push({ element, areaM2, tiltDeg, azimuthDeg, emittance, absorptance, lost: 0 });
    return element;
  }

  private addWindow(node: ZoneNode, window: Aperture): void {
    const { areaM2, tiltDeg, azimuthDeg, inside, outside } = window;
    const layers = [{ resistanceM2KW: glazingResistance(window.glazing), capacityJM2K: 0 }];
    const beyond = { kind: 'outdoors', roughness: 1 } as const;
    const element = this.elementFor(node, { layers, tiltDeg, inside, outside, beyond }, 'glass');
    element.addArea(areaM2);
    const { absorbed, lost } = this.sunlight.addWindow(window, element).fromRoom;
    const { emittance } = inside;
    this.faces.get(node)!.push({ element, areaM2, tiltDeg, azimuthDeg, emittance, absorptance: absorbed, lost });
  }

  private elementFor(node: ZoneNode, { layers, tiltDeg, inside, outside, beyond }: Build, role: string): Element {
    const layersKey = layers.map((layer) => `${layer.resistanceM2KW}:${layer.capacityJM2K}`).join();
    const facesKey = [inside, outside].map((face) => `${face.emittance}:${face.fixedCoefficientWM2K}`).join();
    const key = [role, tiltDeg, layersKey, facesKey, JSON.stringify(beyond), node.zone.id].join('|');
    let element = this.elementsByBuild.get(key);
    if (!element) {
      const conduction = this.conductions.get(layersKey) ?? conductionOf(layers);
      this.conductions.set(layersKey, conduction);
      element = new Element(node, { conduction, cosTilt: cos(tiltDeg * RADIANS_PER_DEGREE), inside, outside, beyond });
      this.elementsByBuild.set(key, element);
      this.elements.push(element);
    }
    return element;
  }

  private zoneNamed(id: string): ZoneNode {
    const node = this.zonesById.get(id);
    if (!node) throw new RangeError(`The model has no zone ${id}`);
    return node;
  }
}
