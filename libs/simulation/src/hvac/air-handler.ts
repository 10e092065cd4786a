import { AIR_SPECIFIC_HEAT } from '../outdoors';
import { SECONDS_PER_HOUR } from '../series';
import { Coil } from './cooling-coil';
import { HeatSources } from './heaters';
import type { Account, Tally } from './meter';
import type { AirSystem } from './model';
import { enthalpy, LATENT_HEAT } from './moist-air';
import type { Site } from './site';
import type { AirSystemYear } from './year';

/** A coil that is short by less than this share has met its load. */
const SHORT = 0.01;

/**
 * The parts of an air system between its return and its supply: dampers, heat recovery, coils and fans.
 * Give it the air that returns and the band in which the supply should lie; it finds the supply that it can make.
 */
export class AirHandler {
  /** Means over the hour, of which the fans run for `runShare`. */
  flowKgS = 0;
  runShare = 1;
  leastOutdoorKgS = 0;
  /** As it leaves the rooms, with the heat of their lights. */
  returnC = 0.5;
  returnRatio = 0.5;
  supplyFanW = 0;
  returnFanW = 0;
  fromC = 0.5;
  toC = 0.5;

  supplyC = 0.5;
  supplyRatio = 0.5;
  /** After `treatDecks`. */
  hotC = 0.5;
  /** The outdoor air, as the share of it that heat recovery leaves to be warmed or cooled. */
  untreatedKgS = 0;
  heatingShort = false;
  coolingShort = false;

  readonly heaters: HeatSources;
  readonly preheat: HeatSources;
  readonly coil: Coil | undefined;
  /** Of the supply fan's power, that warms the air. */
  readonly fanHeatShare: number;
  private readonly blowsThrough: boolean;
  private readonly mostOutdoorKgS: number;
  /** Before the coils and the supply fan. */
  private mixedC = 0.5;
  private outdoorKgS = 0;
  private recovering = false;
  private outdoorAirKg = 0;
  private unmetHeatingHours = 0;
  private unmetCoolingHours = 0;
  private readonly sensible: number;
  private readonly fans: Account;
  private readonly tallies: Readonly<Record<'heating' | 'heatPump' | 'sensible' | 'latent', Tally>>;

  constructor(
    private readonly system: AirSystem,
    designKgS: number,
    private readonly site: Site,
  ) {
    const { id, copies, heaters, preheat, cooling, recovery } = system;
    const { meter } = site;
    const owner = { id, copies, use: 'heating' } as const;
    this.heaters = new HeatSources(heaters, site, owner);
    this.preheat = new HeatSources(preheat ? [preheat.heater] : [], site, owner);
    this.coil =
      cooling && cooling.capacityW > 0 && designKgS > 0 ? new Coil(cooling, designKgS, site, owner) : undefined;
    this.sensible = recovery?.sensible ?? 0;
    this.fanHeatShare = system.supplyFan.heatShare ?? 1;
    this.blowsThrough = system.supplyFan.blowsThrough === true || system.hotDeck !== undefined;
    const mostShare = system.economizer?.mostShare;
    this.mostOutdoorKgS = mostShare === undefined ? Infinity : mostShare * designKgS;
    this.fans = meter.account(id, 'fans');
    this.tallies = { heating: meter.tally(), heatPump: meter.tally(), sensible: meter.tally(), latent: meter.tally() };
  }

  startYear(): void {
    this.outdoorAirKg = this.unmetHeatingHours = this.unmetCoolingHours = 0;
  }

  begin(): void {
    this.heaters.begin();
    this.preheat.begin();
    this.coil?.begin();
  }

  stop(): void {
    this.flowKgS = this.outdoorKgS = this.untreatedKgS = this.supplyFanW = this.returnFanW = 0;
    this.heaters.loadW = this.preheat.loadW = 0;
    this.heatingShort = this.coolingShort = this.recovering = false;
    this.coil?.idle();
  }

  treat(): void {
    const { heaters } = this;
    this.mix();
    if (this.supplyC < this.fromC) {
      const flowWK = this.flowKgS * AIR_SPECIFIC_HEAT;
      const wantedW = (this.fromC - this.supplyC) * flowWK;
      heaters.loadW = Math.min(wantedW, heaters.availableW);
      this.heatingShort = heaters.loadW < (1 - SHORT) * wantedW;
      this.supplyC += heaters.loadW / flowWK;
    } else if (this.supplyC > this.toC + 1e-9) {
      this.cool(1);
    }
  }

  /** Warms `hotShare` of the air towards `hotToC`, and cools the rest towards `toC`. `supplyC` is then the cold deck. */
  treatDecks(hotShare: number, hotToC: number): void {
    const { heaters } = this;
    this.mix();
    const hotWK = hotShare * this.flowKgS * AIR_SPECIFIC_HEAT;
    const riseK = Math.max(0, hotToC - this.supplyC);
    heaters.loadW = Math.min(riseK * hotWK, heaters.availableW);
    this.heatingShort = heaters.loadW < (1 - SHORT) * riseK * hotWK;
    this.hotC = this.supplyC + (hotWK > 0 ? heaters.loadW / hotWK : heaters.availableW > 0 ? riseK : 0);
    if (this.supplyC <= this.toC + 1e-9) return;
    if (hotShare < 1 - 1e-9) this.cool(1 - hotShare);
    else if (this.coil) this.supplyC = this.toC;
  }

  /** Finds the supply with no coil at work but the preheat. */
  private mix(): void {
    const { site, flowKgS, leastOutdoorKgS, heaters, coil } = this;
    const flowWK = flowKgS * AIR_SPECIFIC_HEAT;
    const returnC = this.returnC + this.returnFanW / flowWK;
    const fanK = (this.fanHeatShare * this.supplyFanW) / flowWK;
    const coolerK = returnC - site.outdoorC;
    this.outdoorKgS = leastOutdoorKgS;
    this.untreatedKgS = leastOutdoorKgS * (1 - this.sensible);
    this.recovering = this.sensible > 0 && leastOutdoorKgS > 0;
    this.heatingShort = this.coolingShort = false;
    heaters.loadW = this.preheat.loadW = 0;
    coil?.idle();

    let mixedC = returnC - (coolerK * this.untreatedKgS) / flowKgS;
    if (mixedC + fanK > this.toC && coolerK > 0) {
      this.admitMore(((returnC + fanK - this.toC) * flowKgS) / coolerK, returnC);
      mixedC = returnC - (coolerK * this.untreatedKgS) / flowKgS;
    } else if (this.preheat.capacityW > 0) {
      const wantedW = leastOutdoorKgS * AIR_SPECIFIC_HEAT * (this.system.preheat!.toC - site.outdoorC);
      const roomW = ((this.toC - fanK - mixedC) * flowWK) / (1 - this.sensible);
      this.preheat.loadW = Math.max(0, Math.min(wantedW, roomW, this.preheat.availableW));
      mixedC += (this.preheat.loadW * (1 - this.sensible)) / flowWK;
    }
    const latent = this.recovering ? this.system.recovery!.latent : 0;
    this.supplyRatio =
      this.returnRatio + ((site.outdoorRatio - this.returnRatio) * this.outdoorKgS * (1 - latent)) / flowKgS;
    this.mixedC = mixedC;
    this.supplyC = mixedC + fanK;
  }

  /** Cools this share of the air. The water that it takes out is spread over all of it. */
  private cool(share: number): void {
    const { coil } = this;
    const flowKgS = share * this.flowKgS;
    const flowWK = flowKgS * AIR_SPECIFIC_HEAT;
    const wantedW = (this.supplyC - this.toC) * flowWK;
    this.coolingShort = true;
    if (!coil || coil.shut) return;
    coil.enteringC = this.blowsThrough ? this.supplyC : this.mixedC;
    coil.enteringRatio = this.supplyRatio;
    coil.flowKgS = flowKgS / this.runShare;
    coil.prepare();
    coil.sensibleW = Math.min(wantedW, coil.availableW * this.runShare);
    coil.cool(this.runShare);
    this.coolingShort = coil.sensibleW < (1 - SHORT) * wantedW;
    this.supplyC -= coil.sensibleW / flowWK;
    this.supplyRatio -= coil.latentW / (LATENT_HEAT * this.flowKgS);
  }

  /** So that the loops can see what each coil takes. */
  share(): void {
    this.heaters.share();
    this.preheat.share();
  }

  recount(): void {
    this.heaters.recount();
    this.preheat.recount();
  }

  finish(): void {
    const { heaters, preheat, coil, tallies } = this;
    const { copies, recovery } = this.system;
    if (this.flowKgS === 0) return;
    heaters.finish();
    preheat.finish();
    this.fans.draw(copies * (this.supplyFanW + this.returnFanW + (this.recovering ? recovery!.powerW : 0)));
    this.outdoorAirKg += copies * this.outdoorKgS * SECONDS_PER_HOUR;
    tallies.heating.sum += copies * (heaters.loadW + preheat.loadW);
    if (heaters.loadW > 0) tallies.heatPump.sum += copies * heaters.heatPumpW;
    if (this.heatingShort && heaters.capacityW > 0) this.unmetHeatingHours++;
    if (!coil) return;
    coil.finish();
    tallies.sensible.sum += copies * coil.sensibleW;
    tallies.latent.sum += copies * coil.latentW;
    if (this.coolingShort) this.unmetCoolingHours++;
  }

  result(): AirSystemYear {
    const { tallies, outdoorAirKg, unmetHeatingHours, unmetCoolingHours } = this;
    return {
      id: this.system.id,
      heatingWh: tallies.heating.monthly,
      heatPumpWh: tallies.heatPump.monthly,
      sensibleCoolingWh: tallies.sensible.monthly,
      latentCoolingWh: tallies.latent.monthly,
      outdoorAirKg,
      unmetHeatingHours,
      unmetCoolingHours,
    };
  }

  /** Free cooling: first heat recovery is bypassed, then the economizer opens. */
  private admitMore(wantedKgS: number, returnC: number): void {
    const { site, flowKgS, leastOutdoorKgS } = this;
    const { economizer } = this.system;
    const mostKgS = Math.min(flowKgS, Math.max(leastOutdoorKgS, this.runShare * this.mostOutdoorKgS));
    const opens =
      economizer !== undefined &&
      site.outdoorC <= economizer.highLimitC &&
      (economizer.integrated || wantedKgS <= mostKgS || !this.coil) &&
      (!economizer.byEnthalpy || site.outdoorEnthalpy < enthalpy(returnC, this.returnRatio));
    this.untreatedKgS = Math.min(wantedKgS, opens ? mostKgS : leastOutdoorKgS);
    this.outdoorKgS = Math.max(leastOutdoorKgS, this.untreatedKgS);
    if (this.untreatedKgS >= leastOutdoorKgS) this.recovering = false;
  }
}
