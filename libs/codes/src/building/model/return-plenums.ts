import type { Hvac } from '@lintel/simulation';
import type { ModelledBlock } from '../modelled';
import { weekOf } from './weeks';

/** Of the ceiling under a return plenum, films included (MNECB 4.3.5.2.(7)), W/(m²·K). */
export const CEILING_U_VALUE = 1.8;

/** No element's own id holds the sign that joins these. */
export function plenumIdOf({ id }: ModelledBlock): string {
  return `${id}/plenum`;
}

/** A block and its plenum, which takes the heat of the lights that the block does not. */
export function underPlenum(
  zone: Hvac.ServicedZone,
  plenum: Pick<Hvac.ServicedZone, 'id' | 'volumeM3' | 'surfaces' | 'windows'>,
): [block: Hvac.ServicedZone, plenum: Hvac.ServicedZone] {
  const none = weekOf(() => 0);
  return [
    { ...zone, returnGainW: none, plenum: plenum.id },
    {
      ...zone,
      ...plenum,
      convectiveGainW: zone.returnGainW,
      radiantGainW: none,
      returnGainW: none,
      latentGainW: none,
      leakageM3s: none,
      leakagePerWindM3s: 0,
      heatingC: weekOf(() => -Infinity),
      coolingC: weekOf(() => Infinity),
    },
  ];
}
