import type { Hvac } from '@lintel/simulation';
import type { ModelledBuilding } from '../building/modelled';
import type { HourlyDraw } from './hourly-draw';

const WEEK = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

export function buildingDraw(building: ModelledBuilding, { hourlyW }: Hvac.ServicedYear): HourlyDraw {
  const sources = [
    ...building.heatingPlants.flatMap(({ boilers }) => boilers.map(({ source }) => source)),
    ...building.coolingPlants.flatMap(({ chillers }) => chillers.map(({ type }) => type)),
    ...building.serviceWater.flatMap(({ heaters }) => heaters.map(({ source }) => source)),
  ];
  return {
    watts: hourlyW,
    firstWeekday: WEEK.indexOf(building.conditions.firstDay),
    withPurchased: sources.includes('purchased'),
  };
}
