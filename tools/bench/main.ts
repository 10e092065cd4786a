import { runTool } from '../command';
import { engineMeasures } from './engine';
import { ledgerMeasures } from './ledger';
import { publish } from './report';

runTool('bench', {
  engine: (how) => publish('engine', engineMeasures(how.data), how),
  ledger: async (how) => publish('ledger', await ledgerMeasures(), how),
});
