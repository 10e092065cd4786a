import { simulate } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { accept, BadInput } from '../bad-input';
import { readInputs, type WeatherChoice } from '../files';
import { annualLines, sizeAndWeatherRows } from '../print/annual';
import { costLines } from '../print/cost';
import { paragraphs, table } from '../print/layout';
import { print, printJson } from '../print/terminal';
import { warningLines, withMessages } from '../print/warnings';
import { readTablesFor } from './check-tables';

interface SimulateOptions extends WeatherChoice {
  readonly weather?: string;
  readonly reference?: string;
  readonly hdd?: number;
  readonly tables?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

export function simulateDesign(file: string, options: SimulateOptions): void {
  const { location, reference: code, hdd, tables, lang, json } = options;
  if (hdd !== undefined && code === undefined) throw new BadInput([{ code: 'hdd-needs-reference', figures: {} }]);
  if (tables !== undefined && code === undefined) throw new BadInput([{ code: 'tables-need-reference', figures: {} }]);
  const reference =
    code === undefined ? undefined : { code, hdd, tables: accept(readTablesFor([code], tables ? [tables] : []))(code) };
  const { design, weather } = readInputs(file, options.weather, options);
  const result = accept(simulate(design, weather, { location, reference }));
  if (json) return printJson({ ...result, warnings: withMessages(result.warnings, lang) });
  const facts = [
    [label('fact', 'design', lang), design.name ?? file],
    ...(code === undefined ? [] : [[label('column', 'reference', lang), code]]),
    ...sizeAndWeatherRows(result, result.weather, lang),
  ];
  print(
    paragraphs(
      table(facts),
      annualLines([{ heading: '', result }], lang),
      costLines(result.cost, lang),
      warningLines(result.warnings, lang),
    ),
  );
}
