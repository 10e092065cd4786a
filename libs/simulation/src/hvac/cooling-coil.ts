import { exp, ln } from '@lintel/climate';
import { Curve } from '../curve';
import { AIR_SPECIFIC_HEAT } from '../outdoors';
import type { Owner } from './heaters';
import type { Account } from './meter';
import type { CoolingCoil } from './model';
import { bisect, enthalpy, LATENT_HEAT, type MoistAir } from './moist-air';
import { inputShare } from './part-load';
import type { Draw, Header, Site } from './site';

/** The entering air of the rating test (AHRI 210/240). */
const RATED = { dryBulbC: 26.7, wetBulbC: 19.4 };
const COLDEST_SURFACE_C = 2;
const LEAST_BYPASS = 0.03;
/** Between the chilled water that enters and the coil's surface. */
const WATER_APPROACH_K = 1;
const DRY_PASSES = 3;

/** The share of the air that meets the surface, by the number of transfer units. */
const CONTACT = new Curve(0, 8, 400, (units) => 1 - exp(-units));

/** A coil by its bypass factor: part of the air leaves saturated at the surface's temperature, and the rest unchanged. */
export class Coil implements Draw {
  /** Set before `prepare`. */
  enteringC = 0.5;
  enteringRatio = 0.5;
  flowKgS = 0.5;
  /** After `prepare`: the sensible heat that it can remove. */
  availableW = 0;
  /** Set `sensibleW`, then call `cool`. */
  sensibleW = 0;
  latentW = 0;
  loadW = 0;
  /** It has no chilled water in this hour. */
  shut = false;

  readonly copies: number;
  readonly capacityW: number;
  private rationW = Infinity;
  private contactKgS = 0;
  private wetBulbC = 0;
  private fullSensibleW = 0;
  private fullTotalW = 0;
  private readonly transferKgS: number;
  private readonly air: MoistAir;
  private readonly header: Header | undefined;
  private readonly account: Account | undefined;

  constructor(
    private readonly coil: CoolingCoil,
    designKgS: number,
    private readonly site: Site,
    { id, copies }: Owner,
  ) {
    this.copies = copies;
    this.capacityW = coil.capacityW;
    this.air = site.air;
    const loop = coil.kind === 'chilled-water' ? coil.loop : coil.waterLoop;
    this.header = loop === undefined ? undefined : site.header(loop);
    this.account = coil.kind === 'direct-expansion' ? site.meter.account(id, 'cooling') : undefined;
    if (coil.kind === 'chilled-water') this.header?.coils.push(this);
    const bypass = Math.max(LEAST_BYPASS, 1 - ratedContactKgS(coil, site.air) / designKgS);
    this.transferKgS = -ln(bypass) * designKgS;
  }

  /** For a compressor that cycles: the share of the hour in which it runs. */
  get runShare(): number {
    const load = this.sensibleW / this.fullSensibleW;
    return this.coil.kind === 'direct-expansion'
      ? Math.min(1, Math.max(load, inputShare(this.coil.partLoad, load)))
      : load;
  }

  shutWater(): void {
    if (this.coil.kind !== 'chilled-water') return;
    this.shut = true;
    this.rationW = 0;
  }

  begin(): void {
    this.shut = false;
    this.rationW = Infinity;
    this.idle();
  }

  idle(): void {
    this.sensibleW = this.latentW = this.loadW = 0;
  }

  ration(share: number): void {
    this.rationW = share * this.sensibleW;
  }

  /** Works out what it does at full output. */
  prepare(): void {
    const { air, enteringC, enteringRatio } = this;
    const contactKgS = this.flowKgS * CONTACT.at(this.transferKgS / this.flowKgS);
    const contactWK = contactKgS * AIR_SPECIFIC_HEAT;
    const entering = enthalpy(enteringC, enteringRatio);
    const coldestC = this.coil.kind === 'chilled-water' ? this.header!.waterC + WATER_APPROACH_K : COLDEST_SURFACE_C;
    this.contactKgS = contactKgS;
    this.wetBulbC = air.wetBulbC.at(entering);
    let totalW = this.capacityNowW();
    let surfaceC = Math.max(coldestC, air.wetBulbC.at(entering - totalW / contactKgS));
    let latentW = contactKgS * LATENT_HEAT * (enteringRatio - air.saturated.at(surfaceC));
    if (latentW <= 0) {
      // A dry coil works as it would in air just moist enough to wet it.
      latentW = 0;
      for (let pass = 0; pass < DRY_PASSES; pass++) {
        surfaceC = Math.max(coldestC, enteringC - totalW / contactWK);
        if (this.coil.kind === 'chilled-water') break;
        this.wetBulbC = air.wetBulbC.at(enthalpy(enteringC, air.saturated.at(surfaceC)));
        totalW = this.capacityNowW();
      }
    }
    const reachW = Math.max(0, contactWK * (enteringC - coldestC));
    this.fullSensibleW = Math.max(1e-9, Math.min(reachW, totalW - latentW));
    this.fullTotalW = this.fullSensibleW + latentW;
    this.availableW = Math.min(this.fullSensibleW, this.rationW);
  }

  /** A compressor cycles, and so dries the air as at full output. A valve lets the surface warm. */
  cool(runShare: number): void {
    const { sensibleW } = this;
    const contactKgS = runShare * this.contactKgS;
    if (this.coil.kind === 'direct-expansion') {
      this.latentW = (sensibleW * (this.fullTotalW - this.fullSensibleW)) / this.fullSensibleW;
    } else {
      const surfaceC = this.enteringC - sensibleW / (contactKgS * AIR_SPECIFIC_HEAT);
      this.latentW = Math.max(0, contactKgS * LATENT_HEAT * (this.enteringRatio - this.air.saturated.at(surfaceC)));
    }
    this.loadW = sensibleW + this.latentW;
  }

  finish(): void {
    const { coil, loadW, copies, header } = this;
    if (loadW <= 0) return;
    if (coil.kind === 'chilled-water') {
      header!.loadW += copies * loadW;
      return;
    }
    const totalW = this.capacityNowW();
    const fullW = (totalW * coil.inputW * coil.inputRatio(this.wetBulbC, this.sourceC())) / coil.capacityW;
    const inputW = fullW * inputShare(coil.partLoad, loadW / totalW);
    this.account!.draw(copies * inputW);
    if (!header) return;
    header.loadW += copies * (loadW + inputW);
    header.movedW += copies * (loadW + inputW);
  }

  private capacityNowW(): number {
    const { coil } = this;
    return coil.kind === 'chilled-water'
      ? coil.capacityW
      : coil.capacityW * coil.capacity(this.wetBulbC, this.sourceC());
  }

  private sourceC(): number {
    return this.header ? this.header.waterC : this.site.outdoorC;
  }
}

/** The flow that meets the surface, found from the surface temperature that gives the rated sensible share. */
function ratedContactKgS({ capacityW, sensibleShare }: CoolingCoil, air: MoistAir): number {
  const entering = enthalpy(RATED.wetBulbC, air.saturated.at(RATED.wetBulbC));
  const dry = enthalpy(RATED.dryBulbC, 0);
  const ratio = (entering - dry) / (enthalpy(RATED.dryBulbC, 1) - dry);
  const removed = (surfaceC: number): number => entering - enthalpy(surfaceC, air.saturated.at(surfaceC));
  const surfaceC = bisect(COLDEST_SURFACE_C, RATED.wetBulbC - 1, (celsius) => {
    return 1 - (LATENT_HEAT * (ratio - air.saturated.at(celsius))) / removed(celsius) > sensibleShare;
  });
  return capacityW / removed(surfaceC);
}
