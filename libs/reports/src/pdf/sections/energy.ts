import { gapToReference, type HouseResult } from '@lintel/codes';
import { describeNotice } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import { divergingBars, pairedBars, type Pair } from '../charts';
import type { Context } from '../context';
import { chapter, note } from '../layout';
import { form } from './form';

const USES = ['heating', 'cooling', 'fans', 'pumps', 'hotWater', 'lighting', 'equipment'];
const LOSSES = ['ceilings', 'walls', 'windows', 'doors', 'exposedFloors', 'foundations', 'air'];
const CHARTED = /^(differenceMJ|share)\./;
const FUELS = ['electricity', 'natural-gas', 'propane', 'oil', 'wood'];

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function energy(context: Context): Content[] {
  const { words, assessment } = context;
  const listed = Object.entries(assessment?.figures ?? {}).filter(([id]) => !CHARTED.test(id));
  const figures = form(
    words.say('energy.figures'),
    listed.map(([id, value]) => [words.label('figure', id), words.value(value, id, 2)]),
  );
  return chapter(
    words.say('energy.title'),
    [...charts(context), ...gap(context), ...figures],
    assessment?.proposed ? 250 : undefined,
  );
}

function charts({ words, assessment, hidesTotals }: Context): Content[] {
  if (!assessment?.proposed) return [];
  const { proposed, reference } = assessment;
  const pairs = (
    key: 'energyGJ' | 'heatLossGJ' | 'fuelGJ',
    ids: readonly string[],
    name: (id: string) => string,
    scale = 1,
  ): Pair[] => {
    const of = (house: HouseResult, id: string): number => scale * ((house[key] as Record<string, number>)[id] ?? 0);
    return ids.map((id) => ({ name: name(id), proposed: of(proposed, id), reference: reference && of(reference, id) }));
  };
  const losses = (scale: number): Pair[] => pairs('heatLossGJ', LOSSES, (id) => words.label('loss', id), scale);
  const totals = hidesTotals
    ? pairedBars(words.say('energy.shares'), losses(100 / ((reference ?? proposed).grossHeatLossGJ || 1)), words)
    : [
        ...pairedBars(
          words.label('energy', 'title'),
          pairs('energyGJ', USES, (id) => words.label('energy', id)),
          words,
        ),
        ...pairedBars(words.label('loss', 'title'), losses(1), words),
        ...pairedBars(
          words.say('energy.fuels'),
          pairs('fuelGJ', FUELS, (id) => capitalized(words.value(id))),
          words,
        ),
      ];
  return [note(words.say('energy.caution')), ...totals];
}

/** An edition that weighs energy by source gives its own parts. */
function gap({ words, assessment, hidesTotals, language }: Context): Content[] {
  const name = (component: string): string =>
    component === 'activeSolar'
      ? words.field(component)
      : describeNotice({ code: `gap-${component}`, figures: {} }, language);
  if (!hidesTotals) {
    const parts = (assessment && gapToReference(assessment)?.energy.parts) ?? [];
    return divergingBars(
      words.say('energy.gap'),
      'GJ',
      parts.map(({ component, gapGJ, share }) => ({ name: name(component), value: gapGJ, share })),
      words,
    );
  }
  const figures = assessment?.figures ?? {};
  const parts = Object.entries(figures).flatMap(([id, value]) => {
    const [kind, component] = id.split('.');
    return kind === 'differenceMJ' && component
      ? { name: name(component), value: Number(value), share: Number(figures[`share.${component}`] ?? 0) }
      : [];
  });
  return divergingBars(
    words.say('energy.gapTarget'),
    'MJ',
    parts.sort((a, b) => b.value - a.value),
    words,
  );
}
