import { runTool, type Invocation } from '../command';
import { BadData } from '../real-data';
import { apiMeasures } from './api';
import { buildingMeasures } from './buildings';
import { engineMeasures } from './engine';
import { gbxmlMeasures } from './gbxml';
import { ledgerMeasures } from './ledger';
import { publish } from './report';
import { storeMeasures } from './store';

// No other tool has this flag, so it is taken out before the shared ones are read.
const quick = process.argv.includes('--quick');
process.argv = process.argv.filter((argument) => argument !== '--quick');

function isQuick({ write }: Invocation): boolean {
  if (quick && write) throw new BadData('The figures of --quick are only a trial. Leave out --quick or --write.');
  if (quick) console.error('A trial, at a tenth of the stated sizes.');
  return quick;
}

runTool('bench', {
  engine: (how) => publish('engine', [...engineMeasures(how.data), ...buildingMeasures(how.data)], how),
  store: async (how) => publish('store', await storeMeasures(isQuick(how)), how),
  api: async (how) => publish('api', await apiMeasures(how.data, isQuick(how)), how),
  gbxml: async (how) => publish('gbxml', await gbxmlMeasures(), how),
  ledger: async (how) => publish('ledger', await ledgerMeasures(), how),
});
