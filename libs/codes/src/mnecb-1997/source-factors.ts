import type { MnechRegion, MnechSource } from '@lintel/design';

const EVERYWHERE = { electricity: 1, wood: 1, 'heat-pump': 0.33 };

/**
 * Appendix D of the Code, second-hand: from Natural Resources Canada, EE4 Software Version 1.7 Modelling Guide (2008),
 * Table 3-1. The factors for gas in Nova Scotia and New Brunswick are EE4's own additions.
 * BC-B has that of the utility BCG; for PNG it is 0.37.
 */
// prettier-ignore
const FUELS: Readonly<Record<MnechRegion, readonly [propane: number | undefined, oil: number, gas?: number]>> = {
  'NL-A': [0.7, 0.22], 'NL-B': [0.7, 0.17], 'NL-C': [0.7, 0.57], 'NL-D': [0.7, 0.79],
  'PE-A': [0.49, 0.3], 'NS-A': [0.45, 0.23, 0.45], 'NB-A': [0.87, 0.34, 0.34],
  'QC-A': [0.54, 0.54, 0.53], 'QC-B': [0.54, 0.54, 0.53], 'QC-C': [0.54, 0.54],
  'ON-A': [0.28, 0.28, 0.2], 'ON-B': [0.28, 0.28, 0.2], 'MB-A': [0.48, 0.48, 0.31], 'MB-B': [0.48, 0.48, 0.31],
  'SK-A': [1, 1, 0.16], 'AB-A': [0.53, 0.53, 0.15], 'AB-B': [0.53, 0.53, 0.15], 'AB-C': [0.53, 0.53, 0.15],
  'BC-A': [0.43, 0.43, 0.36], 'BC-B': [0.48, 0.48, 0.35], 'BC-C': [0.45, 0.45, 0.4],
  'BC-D': [0.48, 0.48, 0.35], 'BC-E': [0.58, 0.58, 0.41],
  'YT-A': [0.26, 0.29], 'YT-B': [0.17, 0.17], 'YT-C': [undefined, 0.18],
  'NT-A': [0.19, 0.19], 'NT-B': [0.27, 0.24], 'NT-C': [0.17, 0.17, 0.05], 'NT-D': [0.11, 0.11],
  'NT-E': [0.1, 0.1], 'NT-F': [0.1, 0.1], 'NT-G': [0.09, 0.09], 'NT-H': [0.1, 0.1],
};

export function publishedFactor(region: MnechRegion, source: MnechSource): number | undefined {
  const [propane, oil, gas] = FUELS[region];
  return { ...EVERYWHERE, propane, oil, 'natural-gas': gas }[source];
}
