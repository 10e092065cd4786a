import type { Element } from '../fabric/element';
import type { Aperture, Plane, Series, Surface } from '../model';
import { cycleOf } from '../series';
import { opticsOf, type Optics } from './glazing';
import { LitPlane, planeKey } from './lit-plane';
import { Shadow } from './shading';
import type { Sky } from './sky';

interface LitSurface {
  readonly plane: LitPlane;
  readonly element: Element;
  readonly absorbingM2: number;
}

interface LitWindow {
  readonly plane: LitPlane;
  readonly element: Element;
  readonly areaM2: number;
  readonly optics: Optics;
  readonly shadow: Shadow | undefined;
}

/** Carries each hour's sun onto the outside faces and through the windows. */
export class Sunlight {
  private readonly planesByKey = new Map<string, LitPlane>();
  private readonly planes: LitPlane[] = [];
  private readonly surfaces: LitSurface[] = [];
  private readonly windows: LitWindow[] = [];
  private readonly opticsByGlazing = new Map<Aperture['glazing'], Optics>();
  private readonly reflectance: Float64Array;

  constructor(
    private readonly sky: Sky,
    groundReflectance: Series,
  ) {
    this.reflectance = cycleOf(groundReflectance);
  }

  addSurface(surface: Surface, element: Element): void {
    const absorbingM2 = surface.areaM2 * surface.outside.absorptance;
    if (absorbingM2 > 0) this.surfaces.push({ plane: this.planeOf(surface), element, absorbingM2 });
  }

  addWindow(window: Aperture, element: Element): Optics {
    const optics = this.opticsByGlazing.get(window.glazing) ?? opticsOf(window.glazing);
    this.opticsByGlazing.set(window.glazing, optics);
    const shadow = window.shades && new Shadow(window.shades);
    this.windows.push({ plane: this.planeOf(window), element, areaM2: window.areaM2, optics, shadow });
    return optics;
  }

  /** Adds to what the elements and their zones have gathered, which they clear as they use it. */
  shine(hour: number): void {
    const { sky, planes, surfaces, windows } = this;
    if (sky.global[hour] === 0 && sky.beam[hour] === 0) return;
    for (let i = 0; i < planes.length; i++) planes[i]!.light(sky, this.reflectance, hour);
    for (let i = 0; i < surfaces.length; i++) {
      const surface = surfaces[i]!;
      surface.element.sunOutsideW += surface.plane.total * surface.absorbingM2;
    }
    for (let i = 0; i < windows.length; i++) admit(windows[i]!);
  }

  private planeOf(plane: Plane): LitPlane {
    const key = planeKey(plane);
    let lit = this.planesByKey.get(key);
    if (!lit) {
      lit = new LitPlane(plane);
      this.planesByKey.set(key, lit);
      this.planes.push(lit);
    }
    return lit;
  }
}

function admit({ plane, element, areaM2, optics, shadow }: LitWindow): void {
  const { transmitted, absorbed, scale } = optics;
  const diffuseW =
    areaM2 * (shadow ? plane.sky * shadow.skyShare + plane.ground * shadow.groundShare : plane.sky + plane.ground);
  element.zone.diffuseSunW += diffuseW * scale * transmitted.diffuse;
  if (absorbed) {
    element.sunOutsideW += diffuseW * absorbed.outside.diffuse;
    element.sunInsideW += diffuseW * absorbed.inside.diffuse;
  }
  if (plane.beam === 0) return;

  const { cosIncidence } = plane;
  const beamW = areaM2 * plane.beam * (shadow ? shadow.litShare(cosIncidence, plane.right, plane.up) : 1);
  element.zone.beamSunW += beamW * scale * transmitted.beam.at(cosIncidence);
  if (absorbed) {
    element.sunOutsideW += beamW * absorbed.outside.beam.at(cosIncidence);
    element.sunInsideW += beamW * absorbed.inside.beam.at(cosIncidence);
  }
}
