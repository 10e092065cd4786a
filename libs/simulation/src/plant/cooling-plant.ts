import type { CirculationFan, Compressor } from './heating-plant';

export interface CoolingPlant extends Compressor {
  readonly sensibleHeatRatio: number;
  readonly fan: CirculationFan;
}

export interface CoolingYear {
  readonly compressorWh: number;
  /** Beyond the fan's base duty. */
  readonly fanWh: number;
  readonly runHours: number;
}

/** Removes each hour's sensible load, the fan's heat and the moisture that comes with them. */
export function runCooling(plant: CoolingPlant, loadW: Float64Array, from = 0, to: number = loadW.length): CoolingYear {
  const { performance, fan, sensibleHeatRatio } = plant;
  const baseFanW = fan.powerW * fan.baseDuty;
  const spareFanW = plant.ducted ? fan.powerW - baseFanW : 0;
  let compressorWh = 0;
  let runHours = 0;
  for (let hour = from; hour < to; hour++) {
    if (loadW[hour] === 0) continue;
    const sourceC = plant.sourceC[hour]!;
    const sensibleW = plant.capacityW * performance.capacity.at(sourceC) * sensibleHeatRatio;
    const wantedW = loadW[hour]! + baseFanW;
    const run = wantedW < sensibleW - spareFanW ? wantedW / (sensibleW - spareFanW) : 1;
    // A load beyond the capacity is still paid for, so that a small machine earns no credit.
    const removedW = (wantedW + run * spareFanW) / sensibleHeatRatio;
    compressorWh += removedW / (plant.cop * performance.cop.at(sourceC) * plant.partLoad.at(run));
    runHours += run;
  }
  return { compressorWh, fanWh: runHours * spareFanW, runHours };
}
