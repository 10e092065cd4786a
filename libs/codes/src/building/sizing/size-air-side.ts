import { isVariableVolume, type AirSystem } from '@lintel/design';
import { sumOf } from '../../collections';
import { byClause } from '../../explain';
import { perSystem, servedOf, type Served } from '../model/air-systems';
import type { ModelledBlock, ModelledBuilding } from '../modelled';
import type { Shell } from '../shell';
import { blockAirflows, minimumAirLps, type AirflowRule } from './airflows';
import { coilNeedsW, terminalCoolingNeedW, terminalNeedsW } from './needs';

export interface Oversizing {
  /** Capacity over load. */
  readonly heating: number;
  readonly cooling: number;
}

/** Where no clause is named, a value is listed as defaulted. */
export function filled<Part extends object>(clause: string | undefined, part: Part, values: Partial<Part>): Part {
  const lacking = Object.entries(values).filter(
    ([field, value]) => value !== undefined && part[field as keyof Part] === undefined,
  );
  if (lacking.length === 0) return part;
  const changes = Object.fromEntries(lacking) as Partial<Part>;
  return clause === undefined ? { ...part, ...changes } : byClause(clause, part, changes);
}

/** Sets every airflow that is left out. Split the units first. */
export function sizeAirflows(
  building: ModelledBuilding,
  shell: Shell,
  rule: AirflowRule,
  clause?: string,
): ModelledBuilding {
  const blocks = new Map<ModelledBlock, ModelledBlock>();
  const airSystems = servedOf(building).map((served) => {
    const flows = blockAirflows(served, shell, rule);
    for (const [block, supplyAirLps] of served.ventilatesOnly ? [] : flows) {
      const least = isVariableVolume(served.system) ? minimumAirLps(block, supplyAirLps) : undefined;
      blocks.set(block, { ...block, hvac: filled(clause, block.hvac, { supplyAirLps, minimumAirLps: least }) });
    }
    return filled(clause, served.system, { supplyAirLps: perSystem(served, (block) => flows.get(block) ?? 0) });
  });
  return { ...building, airSystems, blocks: building.blocks.map((block) => blocks.get(block) ?? block) };
}

/** Sets every capacity of a coil or terminal that is left out. The airflows and fan powers must be set. */
export function sizeCoils(
  building: ModelledBuilding,
  shell: Shell,
  factors: Oversizing | ((system: AirSystem | undefined) => Oversizing),
  clauses: { readonly heating?: string; readonly cooling?: string } = {},
): ModelledBuilding {
  const factorsOf = typeof factors === 'function' ? factors : (): Oversizing => factors;
  const sized = <Part extends { capacityKw?: number }>(
    part: Part,
    duty: keyof Oversizing,
    needW: number,
    system?: AirSystem,
  ): Part =>
    filled<Part>(clauses[duty], part, { capacityKw: (factorsOf(system)[duty] * needW) / 1000 } as Partial<Part>);
  const all = servedOf(building);
  const conditioning = byBlock(all);
  const blocks = building.blocks.map((block) => {
    const served = conditioning.get(block);
    const { baseboardsW, reheatW } = terminalNeedsW(block, served, shell);
    const { baseboards, reheat, terminalCooling } = block.hvac;
    const terminals = {
      ...(terminalCooling && {
        terminalCooling: sized(terminalCooling, 'cooling', terminalCoolingNeedW(block, served, shell), served?.system),
      }),
      ...(baseboards && { baseboards: sized(baseboards, 'heating', baseboardsW, served?.system) }),
      ...(reheat && { reheat: sized(reheat, 'heating', reheatW, served?.system) }),
    };
    return { ...block, hvac: { ...block.hvac, ...terminals } };
  });
  const airSystems = all.map((served): AirSystem => {
    const { system } = served;
    const { preheatW, heatingW, coolingW } = coilNeedsW(served, shell);
    const { preheat, heating, heatPump } = system;
    const cooling = system.cooling && sized(system.cooling, 'cooling', coolingW, system);
    // A heat pump is one machine for both duties. With nothing to back it up, it must carry the heating too.
    const pumpKw = Math.max(
      cooling?.capacityKw ?? 0,
      cooling && heating ? 0 : (factorsOf(system).heating * heatingW) / 1000,
    );
    return {
      ...system,
      ...(cooling && { cooling }),
      ...(preheat && { preheat: sized(preheat, 'heating', preheatW, system) }),
      ...(heating && { heating: sized(heating, 'heating', heatingW, system) }),
      ...(heatPump && { heatPump: filled(clauses.heating, heatPump, { capacityKw: pumpKw }) }),
    };
  });
  return { ...building, blocks, airSystems };
}

export interface Installed {
  readonly neededKw: number;
  readonly installedKw: number;
}

/**
 * The design loads of some blocks of a sized building beside the coils and terminals that they have, for all their copies.
 * A system counts if it serves any of them. A heat pump with a back-up adds nothing, since the back-up must stand alone.
 */
export function installedBeside(
  building: ModelledBuilding,
  shell: Shell,
  includes: (block: ModelledBlock) => boolean = () => true,
): Record<keyof Oversizing, Installed> {
  const all = servedOf(building);
  const conditioning = byBlock(all);
  const kw = (part: { capacityKw?: number } | undefined): number => part?.capacityKw ?? 0;
  const systems = all
    .filter(({ blocks }) => blocks.some(includes))
    .map((served) => ({ ...served, ...coilNeedsW(served, shell) }));
  const blocks = building.blocks.filter(includes);
  const terminalsW = (block: ModelledBlock): number => {
    const { baseboardsW, reheatW } = terminalNeedsW(block, conditioning.get(block), shell);
    const ownW = 1000 * (kw(block.hvac.baseboards) + kw(block.hvac.reheat));
    const system = conditioning.get(block)?.system;
    // What the terminals lack of the block's load is already in the system's need.
    const passedOnW =
      (system?.heating ?? system?.heatPump) && ownW > 0 ? Math.max(0, shell.loadsOf(block.id).peakHeatingW - ownW) : 0;
    const twiceW =
      block.hvac.reheat && block.hvac.baseboards ? Math.max(0, baseboardsW - 1000 * kw(block.hvac.baseboards)) : 0;
    return baseboardsW + reheatW - passedOnW - twiceW;
  };
  const heated = systems.filter(({ system }) => system.heating ?? system.heatPump ?? system.preheat);
  return {
    heating: {
      neededKw:
        (sumOf(blocks, (block) => block.multiplier * terminalsW(block)) +
          sumOf(heated, (each) => each.copies * (each.preheatW + each.heatingW))) /
        1000,
      installedKw:
        sumOf(blocks, ({ multiplier, hvac }) => multiplier * (kw(hvac.baseboards) + kw(hvac.reheat))) +
        sumOf(heated, ({ copies, system }) => copies * (kw(system.preheat) + kw(system.heating ?? system.heatPump))),
    },
    cooling: {
      neededKw:
        (sumOf(systems, ({ copies, coolingW }) => copies * coolingW) +
          sumOf(blocks, (block) => block.multiplier * terminalCoolingNeedW(block, conditioning.get(block), shell))) /
        1000,
      installedKw:
        sumOf(systems, ({ copies, system }) => copies * kw(system.cooling)) +
        sumOf(blocks, ({ multiplier, hvac }) => multiplier * kw(hvac.terminalCooling)),
    },
  };
}

function byBlock(all: readonly Served[]): Map<ModelledBlock, Served> {
  return new Map(
    all
      .filter(({ ventilatesOnly }) => !ventilatesOnly)
      .flatMap((served) => served.blocks.map((block) => [block, served] as const)),
  );
}
