import { advise, withAdvice, type Advice } from '@lintel/codes';
import { readWeather } from '@lintel/formats';
import { InvalidArgumentError, type Command } from 'commander';
import { accept, BadInput } from '../bad-input';
import { EXIT } from '../exit';
import { acceptAll, libraryWeather, readBuilding, readIfNamed, saveDesign } from '../files';
import { adviceLines, adviceText, packageLines } from '../print/advice';
import { print, printJson } from '../print/terminal';
import { withMessages } from '../print/warnings';
import type { CheckOptions } from './check';
import { readTablesFor } from './check-tables';

/** Every other flag of `check` means the same here. */
const ONLY_OF_CHECK = ['--combine', '--report', '--export'];
const STATUS: Record<Advice['status'], number> = {
  found: EXIT.done,
  'nothing-needed': EXIT.done,
  'out-of-reach': EXIT.doesNotComply,
  undetermined: EXIT.undetermined,
};

interface AdviseOptions extends CheckOptions {
  readonly apply?: number;
  readonly output?: string;
}

export function addAdviseCommand(program: Command, onStatus: (status: number) => void): void {
  const command = program
    .command('advise')
    .description('explain the gap to the reference, and find changes that comply or reach the next step or tier')
    .argument('<file>', 'a design, in any form that "check" reads');
  for (const option of program.commands.find((each) => each.name() === 'check')?.options ?? []) {
    if (!ONLY_OF_CHECK.includes(option.long ?? '')) command.addOption(option);
  }
  command
    .option('--apply <n>', 'make the changes of this package', packageNumber)
    .option('-o, --output <file>', 'write the revised design here, as YAML or, for a name ending in .json, as JSON')
    .action((file: string, options: AdviseOptions) => onStatus(adviseOn(file, options)));
}

function adviseOn(file: string, given: AdviseOptions): number {
  const { code: codes, path, step, location, hdd, zeroCarbonLevel, lang, json, apply, output } = given;
  if ((apply === undefined) !== (output === undefined)) {
    throw new BadInput([{ code: 'advice-apply-needs-output', figures: {} }]);
  }
  const [code = '', ...others] = codes;
  if (others.length > 0) throw new BadInput([{ code: 'advice-one-code', figures: {} }]);
  const [design, weather, tablesOf] = acceptAll(
    readBuilding([file]),
    readIfNamed(given.weather, readWeather),
    readTablesFor(codes, given.tables ?? []),
  );
  const tables = tablesOf(code);
  const options = { code, path, step, location, hdd, zeroCarbonLevel };
  const advice = accept(advise(design, weather ?? libraryWeather(design, given), options, tables));
  const packages = advice.packages.map((each) => ({
    ...each,
    changes: withMessages(each.changes, lang),
    caveats: withMessages(each.caveats, lang),
    newWarnings: withMessages(each.newWarnings, lang),
  }));

  let lines = adviceLines(advice, code, lang);
  if (apply !== undefined && output !== undefined) {
    const chosen = packages[apply - 1];
    if (!chosen) throw new BadInput([{ code: 'advice-package-unknown', figures: { count: packages.length } }]);
    const revised = withAdvice(design, chosen.patch);
    const inputs = [file, given.weather ?? [], given.tables ?? []].flat();
    saveDesign(output, revised, inputs);
    lines = [...packageLines(chosen, apply, lang), '', adviceText('written', lang, { file: output, number: apply })];
  }
  if (json) printJson({ ...advice, packages });
  else print(lines);
  return STATUS[advice.status];
}

function packageNumber(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError('Give the number of a package, such as 1.');
  return Number(text);
}
