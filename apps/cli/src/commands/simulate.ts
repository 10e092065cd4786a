import { simulate } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { accept } from '../bad-input';
import { readInputs } from '../files';
import { annualLines, sizeAndWeatherRows } from '../print/annual';
import { paragraphs, table } from '../print/layout';
import { print, printJson } from '../print/terminal';
import { warningLines, withMessages } from '../print/warnings';

interface SimulateOptions {
  readonly weather?: string;
  readonly location?: string;
  readonly lang: Language;
  readonly json?: boolean;
}

export function simulateDesign(file: string, { weather: weatherFile, location, lang, json }: SimulateOptions): void {
  const { design, weather } = readInputs(file, weatherFile);
  const result = accept(simulate(design, weather, { location }));
  if (json) return printJson({ ...result, warnings: withMessages(result.warnings, lang) });
  const facts = [
    [label('fact', 'design', lang), design.name ?? file],
    ...sizeAndWeatherRows(result, result.weather, lang),
  ];
  print(paragraphs(table(facts), annualLines([{ heading: '', result }], lang), warningLines(result.warnings, lang)));
}
