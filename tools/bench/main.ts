import { runTool } from '../command';
import { engineMeasures } from './engine';
import { publish } from './report';

runTool('bench', {
  engine: (how) => publish('engine', engineMeasures(how.data), how),
});
