import type { AirHeater, AirHeatPump, Cooler } from '@lintel/design';
import { madeByClause } from '../../../explain';
import { coolerOf, heaterOf } from '../equipment';
import { merged, mixKw, sourcesOf, type Mix } from './energy-sources';
import type { Plan, PlantOrders } from './plan';
import type { Selection } from './selection';

const HEAT_PUMP_CUTOFF_C = -10;
const ELECTRIC: Mix = [['electricity', 1]];

type Users = readonly [Selection, ...Selection[]];

/** Makes the coils of the reference systems, and notes the plants that they call for. */
export class Coils {
  readonly orders: PlantOrders = { heating: new Map(), cooling: new Map() };

  constructor(private readonly plan: Plan) {}

  /** The energy of the air system: that of the proposed one, or else of its terminals. */
  airMix({ airHeat, terminalHeat }: Selection): Mix {
    return [airHeat, terminalHeat].find((mix) => mix.length > 0) ?? ELECTRIC;
  }

  /**
   * Proposed terminals that could not carry half the block do not decide the energy of those that must carry it all.
   * In Systems 3 and 4 the capacity is shared out instead.
   */
  terminalMix({ block, system, airHeat, terminalHeat }: Selection): Mix {
    const halfKw = this.plan.proposed.shell.loadsOf(block.id).peakHeatingW / 2000;
    const carries = system === 3 || system === 4 || mixKw(terminalHeat) >= halfKw;
    const mix = carries && terminalHeat.length > 0 ? terminalHeat : merged(airHeat, terminalHeat);
    return mix.length > 0 ? mix : ELECTRIC;
  }

  /** `direct` burns a fuel in a furnace, `indirect` in a boiler, and `hydronic` has a boiler even for electricity. */
  heater(users: Users, mixOf: (user: Selection) => Mix, way: 'direct' | 'indirect' | 'hydronic'): AirHeater {
    const { prefix, rules, proposed } = this.plan;
    const clause = rules.clauses.heatingFuel;
    const mix = merged(
      ...users.map((user) => mixOf(user).map(([source, kw]) => [source, user.block.multiplier * kw] as const)),
    );
    const only = mix.length === 1 ? mix[0]?.[0] : undefined;
    if (only === 'electricity' && way !== 'hydronic') return heaterOf(clause, { source: 'electric' });
    if (only && only !== 'purchased' && way === 'direct') return heaterOf(clause, { source: 'furnace', fuel: only });
    const [plant] = users[0].heatingPlants;
    if (plant?.existing && proposed.building.building.addition === 'with-existing') {
      return heaterOf(rules.clauses.addition, { source: 'hot-water', plant: plant.id });
    }
    const id = `${prefix}:heating:${sourcesOf(mix)}`;
    const order = this.orders.heating.get(id) ?? { mixes: [], users: [] };
    order.mixes.push(mix);
    order.users.push(...users);
    this.orders.heating.set(id, order);
    return heaterOf(clause, { source: 'hot-water', plant: id });
  }

  /** Cooling that the design buys, or drives with a fuel, stays so in a system that would have a compressor. */
  cooler(users: Users, way: 'direct' | 'water-cooled' | 'as-proposed'): Cooler {
    const { prefix, rules, proposed } = this.plan;
    const clause = rules.clauses.systems;
    const like = users[0].coolingPlant;
    const chillers = like?.chillers.filter(({ standby }) => !standby) ?? [];
    const electric = chillers.every(({ type }) => ['scroll', 'reciprocating', 'screw', 'centrifugal'].includes(type));
    if (way === 'direct' && electric) return coolerOf(clause, { source: 'direct-expansion' });
    if (like?.existing && proposed.building.building.addition === 'with-existing') {
      return coolerOf(rules.clauses.addition, { source: 'chilled-water', plant: like.id });
    }
    const airCooled = way === 'as-proposed' && chillers.every(({ condenser }) => condenser === 'air');
    const id = [prefix, airCooled ? 'air-cooled' : 'cooling', ...(like ? [like.id] : [])].join(':');
    const order = this.orders.cooling.get(id) ?? { like, airCooled, users: [] };
    order.users.push(...users);
    this.orders.cooling.set(id, order);
    return coolerOf(clause, { source: 'chilled-water', plant: id });
  }

  heatPump(): AirHeatPump {
    return madeByClause(this.plan.rules.clauses.heatPump, { cutoffC: HEAT_PUMP_CUTOFF_C });
  }
}
