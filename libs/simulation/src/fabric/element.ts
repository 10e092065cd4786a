import type { AnnualWave, Beyond, Face } from '../model';
import { STEFAN_BOLTZMANN, ZERO_CELSIUS_K } from '../outdoors';
import type { Conduction } from './conduction';
import { CUBE_ROOT, naturalFactors, OUTSIDE_STILL_WM2K } from './convection';
import type { ZoneNode } from './zone-node';

/** A film so strong that the face takes the temperature beyond it. */
const CONTACT_WM2K = 1e6;
const START_C = 18.5;

export interface ElementKind {
  readonly conduction: Conduction;
  readonly cosTilt: number;
  readonly inside: Face;
  readonly outside: Face;
  readonly beyond: Beyond;
}

/** The weather of the current hour. */
export interface Hour {
  airC: number;
  skyDeficitWm2: number;
}

/**
 * All the surfaces of a zone that are built and tilted alike, as one heat balance on two faces.
 * A partition is two elements, one seen from each of its zones.
 */
export class Element {
  areaM2 = 0;
  private perM2 = 0;
  /** The inside face's emittance, as it acts on the zone's radiant node. */
  radiantFactor = 0;
  /** What the inside face absorbs of each watt of beam sun, diffuse sun and radiant gains in the zone, per m². */
  beamShare = 0;
  diffuseShare = 0;
  gainShare = 0;
  sunOutsideW = 0;
  sunInsideW = 0;
  twin: Element | undefined = undefined;
  readonly groundWave: AnnualWave | undefined;
  groundC = 0;

  /** This hour's films and absorbed flux on the inside face. */
  convection = 0;
  radiation = 0;
  private absorbed = 0;
  /** The outside face takes `drive − film·To` from beyond. */
  private film = 0;
  private drive = 0;
  /** Ti = (convection·air + radiation·radiant + source)·insideFactor, once the outside face is eliminated. */
  private source = 0;
  private insideFactor = 0;
  private outsideFactor = 0;
  private insideC = START_C;
  private outsideC = START_C;

  private readonly selfInner: number;
  private readonly selfOuter: number;
  private readonly cross: number;
  private historyInner = 0;
  private historyOuter = 0;
  /** Four numbers a mode: inner, outer, decay and state. */
  private readonly modes: Float64Array;

  private readonly warmer: number;
  private readonly colder: number;
  private readonly fixedInside: number;
  private readonly inAir: boolean;
  private readonly stillOutside: number;
  private readonly roughness: number;
  private readonly outsideRadiation: number;
  private readonly skyEmittance: number;

  constructor(
    readonly zone: ZoneNode,
    { conduction, cosTilt, inside, outside, beyond }: ElementKind,
  ) {
    const { conductanceWM2K, modes } = conduction;
    this.selfInner = modes.reduce((sum, { inner }) => sum + inner * inner, conductanceWM2K);
    this.selfOuter = modes.reduce((sum, { outer }) => sum + outer * outer, conductanceWM2K);
    this.cross = modes.reduce((sum, { inner, outer }) => sum + inner * outer, -conductanceWM2K);
    this.modes = Float64Array.from(
      modes.flatMap(({ inner, outer, decay }) => [inner, outer, decay, (inner + outer) * START_C]),
    );
    this.storeHeat();

    const { warmer, colder } = naturalFactors(cosTilt);
    this.warmer = warmer;
    this.colder = colder;
    this.fixedInside = inside.fixedCoefficientWM2K ?? 0;
    this.inAir = beyond.kind === 'outdoors' || beyond.kind === 'sheltered';
    this.stillOutside = outside.fixedCoefficientWM2K ?? OUTSIDE_STILL_WM2K;
    this.roughness = beyond.kind === 'outdoors' && outside.fixedCoefficientWM2K === undefined ? beyond.roughness : 0;
    this.outsideRadiation = 4 * STEFAN_BOLTZMANN * outside.emittance;
    // Near the horizon the sky radiates at the air's temperature, which the square root allows for (Walton 1983).
    const skyView = (1 + cosTilt) / 2;
    this.skyEmittance = beyond.kind === 'outdoors' ? outside.emittance * skyView * Math.sqrt(skyView) : 0;
    this.groundWave = beyond.kind === 'ground' ? beyond.temperature : undefined;
  }

  addArea(areaM2: number): void {
    this.areaM2 += areaM2;
    this.perM2 = 1 / this.areaM2;
  }

  /** Sets this hour's films from last hour's temperatures. */
  takeFilms(hour: Hour): void {
    const { zone } = this;
    const difference = this.insideC - zone.airC;
    if (this.fixedInside > 0) this.convection = this.fixedInside;
    else this.convection = (difference > 0 ? this.warmer : this.colder) * CUBE_ROOT.at(Math.abs(difference));
    this.radiation = this.radiantFactor * zone.blackRadiation;
    this.absorbed = this.gainShare * zone.radiantGainW;
    let sunOutside = 0;
    if (zone.sunlit) {
      const sunInside =
        this.beamShare * zone.beamSunW + this.diffuseShare * zone.diffuseSunW + this.sunInsideW * this.perM2;
      this.absorbed += sunInside;
      zone.absorbedSunW += sunInside * this.areaM2;
      sunOutside = this.sunOutsideW * this.perM2;
      this.sunInsideW = this.sunOutsideW = 0;
    }
    if (this.inAir) {
      const meanK = (hour.airC + this.outsideC) / 2 + ZERO_CELSIUS_K;
      this.film = this.stillOutside + this.roughness * zone.windOnGlass + this.outsideRadiation * meanK * meanK * meanK;
      this.drive = this.film * hour.airC + sunOutside - this.skyEmittance * hour.skyDeficitWm2;
    } else if (this.groundWave) {
      this.film = CONTACT_WM2K;
      this.drive = CONTACT_WM2K * this.groundC;
    }
  }

  /** Eliminates both faces, and adds what remains to the zone's two equations. */
  reduce(): void {
    const { zone, twin, convection, radiation, cross } = this;
    if (twin) {
      this.film = twin.convection + twin.radiation;
      this.drive = twin.absorbed;
    }
    const outsideFactor = 1 / (this.selfOuter + this.film);
    const insideFactor = 1 / (convection + radiation + this.selfInner - cross * cross * outsideFactor);
    const source = this.absorbed + this.historyInner - cross * (this.drive + this.historyOuter) * outsideFactor;
    this.outsideFactor = outsideFactor;
    this.insideFactor = insideFactor;
    this.source = source;
    const toAir = this.areaM2 * convection;
    const toRadiant = this.areaM2 * radiation;
    zone.airSelf += toAir * (1 - convection * insideFactor);
    zone.radiantSelf += toRadiant * (1 - radiation * insideFactor);
    zone.mutual += toAir * radiation * insideFactor;
    zone.airSource += toAir * source * insideFactor;
    zone.radiantSource += toRadiant * source * insideFactor;
  }

  /** For a partition: passes on the present estimate of the zone beyond. */
  passAcross(): void {
    const warming = -this.cross * this.fromBeyond() * this.outsideFactor * this.insideFactor * this.areaM2;
    this.zone.airFromOthers += this.convection * warming;
    this.zone.radiantFromOthers += this.radiation * warming;
  }

  /** With the zones solved, finds both faces and moves the stored heat on by an hour. */
  finish(): void {
    const { zone, cross, outsideFactor } = this;
    const beyond = this.twin ? this.fromBeyond() : 0;
    const fromRoom = this.convection * zone.airC + this.radiation * zone.radiantC;
    const insideC = (fromRoom + this.source - cross * beyond * outsideFactor) * this.insideFactor;
    const outsideC = (this.drive + beyond + this.historyOuter - cross * insideC) * outsideFactor;
    this.insideC = insideC;
    this.outsideC = outsideC;
    zone.conductedW += this.areaM2 * (this.selfInner * insideC + cross * outsideC - this.historyInner);
    if (this.modes.length > 0) this.storeHeat();
  }

  private fromBeyond(): number {
    const { convection, radiation, zone } = this.twin!;
    return convection * zone.airC + radiation * zone.radiantC;
  }

  private storeHeat(): void {
    const { modes, insideC, outsideC } = this;
    let inner = 0;
    let outer = 0;
    for (let i = 0; i < modes.length; i += 4) {
      const settled = modes[i]! * insideC + modes[i + 1]! * outsideC;
      const state = settled + modes[i + 2]! * (modes[i + 3]! - settled);
      modes[i + 3] = state;
      inner += modes[i]! * state;
      outer += modes[i + 1]! * state;
    }
    this.historyInner = inner;
    this.historyOuter = outer;
  }
}
