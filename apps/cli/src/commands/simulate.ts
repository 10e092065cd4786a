import { simulate } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { accept } from '../bad-input';
import { readInputs, type WeatherChoice } from '../files';
import { annualLines, sizeAndWeatherRows } from '../print/annual';
import { paragraphs, table } from '../print/layout';
import { print, printJson } from '../print/terminal';
import { warningLines, withMessages } from '../print/warnings';

interface SimulateOptions extends WeatherChoice {
  readonly weather?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

export function simulateDesign(file: string, options: SimulateOptions): void {
  const { location, lang, json } = options;
  const { design, weather } = readInputs(file, options.weather, options);
  const result = accept(simulate(design, weather, { location }));
  if (json) return printJson({ ...result, warnings: withMessages(result.warnings, lang) });
  const facts = [
    [label('fact', 'design', lang), design.name ?? file],
    ...sizeAndWeatherRows(result, result.weather, lang),
  ];
  print(paragraphs(table(facts), annualLines([{ heading: '', result }], lang), warningLines(result.warnings, lang)));
}
