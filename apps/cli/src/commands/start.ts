import { existsSync } from 'node:fs';
import { parseDesign, startingBuilding, STARTING_SYSTEMS, type StartingFacts } from '@lintel/design';
import { Option, type Command } from 'commander';
import { accept, BadInput } from '../bad-input';
import { JSON_FLAG, languageOption } from '../client/command';
import { number } from '../number-option';
import { handOver, type ImportOptions } from './import';

const FLAGS: Record<keyof StartingFacts, readonly [flag: string, description: string, required?: true]> = {
  type: ['--type <use>', 'the principal use, such as office, school, retail or multi-unit-residential', true],
  location: ['--location <place>', 'such as "Ottawa, ON"', true],
  lengthM: ['--length <n>', 'of the front, in metres', true],
  widthM: ['--width <n>', 'from front to back, in metres', true],
  storeys: ['--storeys <n>', 'above grade', true],
  name: ['--name <name>', 'of the project'],
  storeyHeightM: ['--storey-height <n>', 'from floor to floor, in metres'],
  orientationDeg: ['--orientation <n>', 'the way that the front faces, in degrees clockwise from north'],
  glazingRatio: ['--glazing <n>', 'windows and doors over the walls above ground, such as 0.3'],
  system: ['--system <kind>', STARTING_SYSTEMS.join(', ')],
  fuel: ['--fuel <fuel>', 'natural-gas, electricity, propane or oil'],
  basement: ['--basement', 'add one heated storey below grade'],
  eachStorey: ['--each-storey', 'give every storey blocks of its own, in place of a multiplier'],
  wallUValue: ['--wall-u <n>', 'in W/(m²·K)'],
  roofUValue: ['--roof-u <n>', 'in W/(m²·K)'],
  windowUValue: ['--window-u <n>', 'in W/(m²·K)'],
  shgc: ['--shgc <n>', 'of the windows'],
  lightingWPerM2: ['--lighting <n>', 'installed, in W/m²'],
  outdoorAirLpsPerM2: ['--outdoor-air <n>', 'in L/s for each m²'],
};

export function addStartCommand(program: Command): void {
  const command = program.command('start').description('write a zoned large building from a few facts, to refine');
  for (const [fact, [flag, description, required = false]] of Object.entries(FLAGS)) {
    const option = new Option(flag, description).makeOptionMandatory(required);
    if (flag.endsWith('<n>')) option.argParser(number);
    command.addOption(Object.assign(option, { attributeName: () => fact }));
  }
  command
    .option('-o, --output <file>', 'write it here, as YAML or, for a name ending in .json, as JSON')
    .option('--force', 'replace the file if it exists')
    .addOption(languageOption())
    .option(...JSON_FLAG)
    .action(start);
}

function start({ output, force, lang, json, ...facts }: ImportOptions & StartingFacts & { force?: boolean }): void {
  // The file may hold a week of refinements.
  if (output !== undefined && !force && existsSync(output)) {
    throw new BadInput([{ file: output, code: 'sheet-exists', figures: {} }]);
  }
  const started = startingBuilding(facts);
  if (!started.ok) {
    const flagOf = (fact: unknown): string[] =>
      Object.entries(FLAGS).flatMap(([name, [flag]]) => (name === fact ? flag.replace(/ .*/, '') : []));
    throw new BadInput(started.problems.map((problem) => ({ ...problem, path: flagOf(problem.path?.[0]) })));
  }
  handOver(accept(parseDesign(started.value)), { output, lang, json }, []);
}
