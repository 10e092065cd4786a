import { hasTwoDecks } from '@lintel/design';
import { LATENT_HEAT, moistAirOf } from '@lintel/simulation';
import { intakeLps, leastAirLps, outdoorAirFrom, perSystem, returnedShare, type Served } from '../model/air-systems';
import { supplyControlOf } from '../model/system-controls';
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

/** What the terminal cooling of one copy of a block must remove, with no oversizing. Its airflows must be set. */
export function terminalCoolingNeedW(block: ModelledBlock, served: Served | undefined, shell: Shell): number {
  if (!block.hvac.terminalCooling) return 0;
  const { peakCoolingW, coolingC } = shell.loadsOf(block.id);
  if (!served) return peakCoolingW;
  const { cooling, supplyTemperature } = served.system;
  const roomC = Math.min(coolingC, ROOM.coolingC);
  if (cooling) return Math.max(0, peakCoolingW - carriedCoolingW(block, roomC - supplyTemperature.coldestC, shell));
  const outdoorsK = Math.max(0, shell.climate.designTemperatures.julyC - roomC);
  const share = (block.hvac.supplyAirLps ?? 0) / (served.system.supplyAirLps || Infinity);
  return peakCoolingW + outdoorAirFrom(served, block) * wattsPerLpsK(shell) * outdoorsK + share * fansW(served);
}

function carriedCoolingW({ hvac }: ModelledBlock, belowRoomK: number, shell: Shell): number {
  return (hvac.supplyAirLps ?? 0) * wattsPerLpsK(shell) * belowRoomK;
}

function fansW({ system: { supplyFan, returnFan, supplyAirLps = 0 } }: Served): number {
  return 1000 * [supplyFan, returnFan].reduce((sum, fan) => sum + ((fan && fanPowerKw(fan, supplyAirLps)) ?? 0), 0);
}

/** The heat that brings a block's supply air up to the room, where the system leaves that to the block. */
function warmingSupplyW(block: ModelledBlock, served: Served, shell: Shell): number {
  const { system, blocks } = served;
  const roomC = heatingC(block, shell);
  const outdoorsW =
    outdoorAirFrom(served, block) * wattsPerLpsK(shell) * (roomC - shell.climate.designTemperatures.januaryC);
  const unheatedW = (system.heating ?? system.heatPump) ? 0 : outdoorsW * (1 - recovered(served, shell).sensible);
  if (hasTwoDecks(system) && (system.heating ?? system.heatPump)) return 0;
  const cold =
    supplyControlOf(system) !== 'load' ||
    (blocks.length > 1 && system.cooling !== undefined && block.hvac.reheat !== undefined);
  return Math.max(
    unheatedW,
    cold
      ? leastAirLps(served, block) * wattsPerLpsK(shell) * Math.max(0, roomC - system.supplyTemperature.coldestC)
      : 0,
  );
}

/** What the coils of one copy of a system must give, with no oversizing. Its airflows and fans must be set. */
export function coilNeedsW(served: Served, shell: Shell): { preheatW: number; heatingW: number; coolingW: number } {
  const { system } = served;
  const { januaryC } = shell.climate.designTemperatures;
  const twoDecks = hasTwoDecks(system);
  const leastLps = perSystem(served, (block) => leastAirLps(served, block));
  // Terminals open beyond their least flow to heat, where their air is all that heats.
  const opens = twoDecks || served.blocks.some(({ hvac }) => !hvac.baseboards);
  const outdoorWK = intakeLps(served, opens ? undefined : leastLps) * wattsPerLpsK(shell);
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
  const flowWK = served.ventilatesOnly ? outdoorWK : leastLps * wattsPerLpsK(shell);
  const roomsW = served.ventilatesOnly ? 0 : perSystem(served, (block) => unheatedW(block, shell));
  // A hot deck must undo all the cold that the mixed air and the cold deck bring.
  const airW = twoDecks
    ? Math.max(ventilationW(roomC), flowWK * (roomC - coldestC), 0)
    : Math.max(0, ventilationW(roomC) - flowWK * (roomC - supplyC));
  return {
    preheatW,
    heatingW: airW + roomsW,
    coolingW: coolingNeedW(served, shell, intakeLps(served) * wattsPerLpsK(shell)),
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
  const fanHeatW = fansW(served);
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
      ? leastAirLps(served, block) * wattsPerLpsK(shell) * (roomC - coldestC)
      : 0;
  // Terminal cooling takes what the supply air cannot carry.
  const mostOfW = (block: ModelledBlock): number =>
    block.hvac.terminalCooling ? carriedCoolingW(block, roomC - coldestC, shell) : Infinity;
  let mostW = 0;
  const hours = served.ventilatesOnly ? 1 : Math.max(...blocks.map(({ id }) => shell.loadsOf(id).coolingW.length));
  for (let hour = 0; hour < hours; hour++) {
    const rooms = (of: (block: ModelledBlock) => number): number => (served.ventilatesOnly ? 0 : perSystem(served, of));
    const roomsW = rooms(
      (block) =>
        Math.max(leastW(block), Math.min(mostOfW(block), at(shell.loadsOf(block.id).coolingW, hour))) +
        at(shell.loadsOf(block.id).returnGainW, hour),
    );
    const sensibleW = roomsW + fanHeatW + outdoorsW;
    const latentW = Math.max(0, rooms((block) => at(shell.loadsOf(block.id).latentW, hour)) + outdoorsLatentW);
    mostW = Math.max(mostW, sensibleW / system.cooling.sensibleShare, sensibleW + latentW);
  }
  return mostW;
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
