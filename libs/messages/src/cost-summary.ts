import type { Notice } from '@lintel/design';
import type { Language } from './catalogue';
import { describeNotice } from './describe';
import { label } from './labels';
import { reportTerm } from './report';

const CHARGES = ['energyCharge', 'demandCharge', 'fixedCharge', 'minimumTopUp'] as const;
const SIDES = ['proposed', 'reference'] as const;

type Figures = Readonly<Record<(typeof CHARGES)[number] | 'quantity' | 'peakKw' | 'total', number>>;

interface Bill extends Figures {
  readonly fuel: string;
  readonly billedIn: string;
  readonly averageRate: number;
  readonly months: readonly Figures[];
}

interface Year {
  readonly total?: number;
  readonly missing: readonly string[];
  readonly bills: readonly Bill[];
}

/** A result's `cost`. */
interface Cost extends Readonly<Partial<Record<(typeof SIDES)[number], Year>>> {
  readonly saving?: number;
  readonly notes: readonly Notice[];
}

export interface CostRow {
  readonly name: string;
  /** The fuel whose bill this row details. */
  readonly partOf?: string;
  readonly unit: string;
  readonly places: number;
  /** One for each model. */
  readonly values: readonly (number | undefined)[];
}

export interface CostSummary {
  readonly title: string;
  readonly models: readonly string[];
  readonly rows: readonly CostRow[];
  readonly monthly: {
    readonly title: string;
    readonly columns: readonly { readonly title: string; readonly unit?: string }[];
    readonly rows: readonly (readonly (string | number)[])[];
  };
  /** The last says that it is no forecast. */
  readonly notes: readonly string[];
}

const unitOf = ({ billedIn }: Bill): string => billedIn.replace('m3', 'm³');

/** The cost as the command line, the web app, the report and the workbook all show it. */
export function costSummary(cost: Cost, language: Language): CostSummary {
  const say = (id: string): string => label('cost', id, language);
  const fuelName = (fuel: string): string => reportTerm('value', fuel, language);
  const heading = (fuel: string): string => fuelName(fuel).replace(/^./, (first) => first.toUpperCase());
  const years = SIDES.flatMap((side) => (cost[side] ? { ...cost[side], name: label('column', side, language) } : []));
  const billed = new Map(years.flatMap(({ bills }) => bills.map((bill) => [bill.fuel, unitOf(bill)])));
  const missing = [...new Set(years.flatMap((year) => year.missing))];
  const dollars = { unit: '$', places: 0 };

  const rows = [...billed].flatMap(([fuel, unit]): CostRow[] => {
    const bills = years.map((year) => year.bills.find((bill) => bill.fuel === fuel));
    const part = (id: keyof Figures | 'averageRate', format = dollars): CostRow => ({
      name: say(id),
      partOf: heading(fuel),
      ...format,
      values: bills.map((bill) => bill?.[id]),
    });
    return [
      { name: heading(fuel), ...dollars, values: bills.map((bill) => bill?.total ?? 0) },
      ...CHARGES.map((id) => part(id)).filter(({ values }) => values.some(Boolean)),
      part('quantity', { unit, places: unit === 'GJ' ? 1 : 0 }),
      part('averageRate', { unit: `$/${unit}`, places: unit === 'GJ' ? 2 : 4 }),
    ];
  });
  for (const fuel of missing) {
    rows.push({
      name: heading(fuel),
      ...dollars,
      values: years.map((y) => (y.missing.includes(fuel) ? undefined : 0)),
    });
  }
  rows.push({ name: say('total'), ...dollars, values: years.map(({ total }) => total) });
  if (cost.saving !== undefined) rows.push({ name: say('saving'), ...dollars, values: [cost.saving, undefined] });

  const charges = [...CHARGES, 'total'] as const;
  const monthly = {
    title: say('monthly'),
    columns: [
      ...['model', 'fuel', 'month', 'quantity', 'unit'].map((id) => ({ title: say(id) })),
      { title: say('peakKw'), unit: 'kW' },
      ...charges.map((id) => ({ title: say(id), unit: '$' })),
    ],
    rows: years.flatMap(({ name, bills }) =>
      bills.flatMap((bill) =>
        bill.months.map((month, i) => [
          ...[name, heading(bill.fuel), i + 1, month.quantity, unitOf(bill), month.peakKw],
          ...charges.map((id) => month[id]),
        ]),
      ),
    ),
  };
  const notes = [
    ...(missing.length > 0 ? [label('cost', 'missing', language, { fuels: missing.map(fuelName).join(', ') })] : []),
    ...cost.notes.map((note) => describeNotice(note, language)),
    say('caution'),
  ];
  return { title: say('title'), models: years.map(({ name }) => name), rows, monthly, notes };
}
