import { runTool } from '../command';
import { ashrae140Report } from './ashrae140/report';
import { ashrae140Results } from './ashrae140/results';
import { estimatedYearReport } from './estimated-year';
import { hot2000Report } from './hot2000/report';
import { hot2000Results } from './hot2000/results';
import { necbReport } from './necb/report';
import { necbResults } from './necb/results';
import { publish } from './report';
import { sameBitsReport } from './same-bits';

runTool('validate', {
  ashrae140: (how) => publish('ashrae140', ashrae140Report(ashrae140Results(how.data)), how),
  hot2000: (how) => publish('hot2000', hot2000Report(hot2000Results(how.data)), how),
  necb: (how) => publish('necb', necbReport(necbResults(how.data, how.results)), how),
  'estimated-year': (how) => publish('estimated-year', estimatedYearReport(how.data), how),
  'same-bits': async (how) => publish('same-bits', await sameBitsReport(), how),
});
