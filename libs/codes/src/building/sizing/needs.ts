import { LATENT_HEAT, moistAirOf } from '@lintel/simulation';
import { outdoorAirFrom, perSystem, returnedShare, supplyControlOf, type Served } from '../model/air-systems';
import { at } from '../model/weeks';
import type { ModelledBlock } from '../modelled';
import { fanPowerKw } from '../ratings';
import type { Shell } from '../shell';
import { wattsPerLpsK } from './airflows';

/** Of a room with no such set point, and the humidity at which the cooling load is reckoned. */
const ROOM = { heatingC: 20, coolingC: 24, relativeHumidity: 0.5 };

/** What the terminals of one copy of a block must give, with no oversizing. Its airflows must be set. */
export function terminalNeedsW(
  block: ModelledBlock,
  served: Served | undefined,
  shell: Shell,
): { baseboardsW: number; reheatW: number } {
  const { baseboards, reheat } = block.hvac;
  const { peakHeatingW } = shell.loadsOf(block.id);
  const warmingW = served ? warmingSupplyW(block, served, shell) : 0;
  if (!reheat) return { baseboardsW: baseboards ? peakHeatingW + warmingW : 0, reheatW: 0 };
  if (!baseboards) return { baseboardsW: 0, reheatW: peakHeatingW + warmingW };
  return {
    baseboardsW: peakHeatingW,
    reheatW: warmingW + Math.max(0, peakHeatingW - 1000 * (baseboards.capacityKw ?? Infinity)),
  };
}

/** The heat that brings a block's supply air up to the room, where the system leaves that to the block. */
function warmingSupplyW(block: ModelledBlock, served: Served, shell: Shell): number {
  const { system, blocks } = served;
  const roomC = heatingC(block, shell);
  const outdoorsW =
    outdoorAirFrom(served, block) * wattsPerLpsK(shell) * (roomC - shell.climate.designTemperatures.januaryC);
  const unheatedW = (system.heating ?? system.heatPump) ? 0 : outdoorsW * (1 - recovered(served, shell).sensible);
  const cold =
    supplyControlOf(system) !== 'load' ||
    (blocks.length > 1 && system.cooling !== undefined && block.hvac.reheat !== undefined);
  return Math.max(
    unheatedW,
    cold
      ? heatingAirLps(block, served) * wattsPerLpsK(shell) * Math.max(0, roomC - system.supplyTemperature.coldestC)
      : 0,
  );
}

/** What the coils of one copy of a system must give, with no oversizing. Its airflows and fans must be set. */
export function coilNeedsW(served: Served, shell: Shell): { preheatW: number; heatingW: number; coolingW: number } {
  const { system } = served;
  const { januaryC } = shell.climate.designTemperatures;
  const outdoorWK = perSystem(served, (block) => outdoorAirFrom(served, block)) * wattsPerLpsK(shell);
  const preheatW = system.preheat ? outdoorWK * Math.max(0, system.preheatToC - januaryC) : 0;
  const stated = 1000 * (system.preheat?.capacityKw ?? Infinity);
  const ventilationW = (roomC: number): number =>
    (1 - recovered(served, shell).sensible) * (outdoorWK * (roomC - januaryC) - Math.min(preheatW, stated));
  const roomC = Math.max(...served.blocks.map((block) => heatingC(block, shell)));
  const { coldestC, resetToC, temperedFromC } = system.supplyTemperature;
  const control = supplyControlOf(system);
  const supplyC = {
    tempered: temperedFromC,
    constant: coldestC,
    'warmest-block': resetToC,
    'outdoor-reset': resetToC,
    load: roomC,
  }[control];
  const flowWK = served.ventilatesOnly
    ? outdoorWK
    : perSystem(served, (block) => heatingAirLps(block, served)) * wattsPerLpsK(shell);
  const roomsW = served.ventilatesOnly ? 0 : perSystem(served, (block) => unheatedW(block, shell));
  return {
    preheatW,
    heatingW: Math.max(0, ventilationW(roomC) - flowWK * (roomC - supplyC)) + roomsW,
    coolingW: coolingNeedW(served, shell, outdoorWK),
  };
}

/** What a block's own heaters leave to the system. */
function unheatedW({ id, hvac }: ModelledBlock, shell: Shell): number {
  const ownKw = [hvac.baseboards, hvac.reheat].reduce(
    (sum, heater) => sum + (heater ? (heater.capacityKw ?? Infinity) : 0),
    0,
  );
  return Math.max(0, shell.loadsOf(id).peakHeatingW - 1000 * ownKw);
}

/** Total capacity: enough for the sensible peak at the coil's rated share, and for the latent load beside it. */
function coolingNeedW(served: Served, shell: Shell, outdoorWK: number): number {
  const { system, blocks } = served;
  if (!system.cooling) return 0;
  const { outdoors, designDays, designTemperatures } = shell.climate;
  const { coldestC, temperedToC } = system.supplyTemperature;
  const { sensible, latent } = recovered(served, shell);
  const roomC = Math.min(...blocks.map(({ id }) => shell.loadsOf(id).coolingC), ROOM.coolingC);
  const flowLps = system.supplyAirLps ?? 0;
  const fansW =
    1000 * [system.supplyFan, system.returnFan].reduce((sum, fan) => sum + ((fan && fanPowerKw(fan, flowLps)) ?? 0), 0);
  const outdoorsW = Math.max(
    0,
    outdoorWK *
      ((1 - sensible) * (designTemperatures.julyC - roomC) + (served.ventilatesOnly ? roomC - temperedToC : 0)),
  );
  const moistureRatio =
    designDays.summerHumidityRatio - ROOM.relativeHumidity * moistAirOf(outdoors).saturated.at(roomC);
  const outdoorKgS = (outdoorWK / wattsPerLpsK(shell) / 1000) * outdoors.airDensityKgM3;
  const outdoorsLatentW = (1 - latent) * outdoorKgS * LATENT_HEAT * moistureRatio;

  // Blocks on one supply temperature are cooled by at least their least flow.
  const leastW = (block: ModelledBlock): number =>
    blocks.length > 1 || supplyControlOf(system) !== 'load'
      ? heatingAirLps(block, served) * wattsPerLpsK(shell) * (roomC - coldestC)
      : 0;
  let mostW = 0;
  const hours = served.ventilatesOnly ? 1 : Math.max(...blocks.map(({ id }) => shell.loadsOf(id).coolingW.length));
  for (let hour = 0; hour < hours; hour++) {
    const rooms = (of: (block: ModelledBlock) => number): number => (served.ventilatesOnly ? 0 : perSystem(served, of));
    const roomsW = rooms(
      (block) =>
        Math.max(leastW(block), at(shell.loadsOf(block.id).coolingW, hour)) +
        at(shell.loadsOf(block.id).returnGainW, hour),
    );
    const sensibleW = roomsW + fansW + outdoorsW;
    const latentW = Math.max(0, rooms((block) => at(shell.loadsOf(block.id).latentW, hour)) + outdoorsLatentW);
    mostW = Math.max(mostW, sensibleW / system.cooling.sensibleShare, sensibleW + latentW);
  }
  return mostW;
}

function heatingAirLps(block: ModelledBlock, served: Served): number {
  const { supplyAirLps = 0, minimumAirLps = 0 } = block.hvac;
  return Math.max(
    outdoorAirFrom(served, block),
    served.system.type === 'variable-volume' ? minimumAirLps : supplyAirLps,
  );
}

function heatingC({ id }: ModelledBlock, shell: Shell): number {
  const { heatingC: setPointC } = shell.loadsOf(id);
  return Number.isFinite(setPointC) ? setPointC : ROOM.heatingC;
}

function recovered(served: Served, { weeks }: Shell): { sensible: number; latent: number } {
  const { heatRecovery } = served.system;
  if (!heatRecovery) return { sensible: 0, latent: 0 };
  const share = returnedShare(
    served,
    weeks,
    perSystem(served, (block) => outdoorAirFrom(served, block)),
  );
  return { sensible: share * heatRecovery.sensibleEffectiveness, latent: share * heatRecovery.latentEffectiveness };
}
