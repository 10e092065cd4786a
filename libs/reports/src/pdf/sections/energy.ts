import { gapToReference, type HouseResult } from '@lintel/codes';
import { describeNotice } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import { divergingBars, pairedBars, type Pair } from '../charts';
import type { Context } from '../context';
import { chapter, note, table } from '../layout';

const USES = ['heating', 'cooling', 'fans', 'pumps', 'hotWater', 'lighting', 'equipment'];
const LOSSES = ['ceilings', 'walls', 'windows', 'doors', 'exposedFloors', 'foundations', 'air'];
const FUELS = ['electricity', 'natural-gas', 'propane', 'oil', 'wood'];

export function energy(context: Context): Content[] {
  const { words, assessment } = context;
  const rows = Object.entries(assessment?.figures ?? {}).map(([id, value]) => [
    words.label('figure', id),
    words.value(value, id, 2),
  ]);
  const figures = table([{ weight: 3 }, { weight: 1, right: true }], rows, { title: words.say('energy.figures') });
  return chapter(words.say('energy.title'), [...charts(context), ...figures], 250);
}

function charts({ words, assessment, hidesTotals, language }: Context): Content[] {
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
  const gap = gapToReference(assessment);
  const parts = (gap?.[hidesTotals ? 'heatLoss' : 'energy'].parts ?? []).map(({ component, gapGJ, share }) => ({
    name: describeNotice({ code: `gap-${component}`, figures: {} }, language),
    value: gapGJ,
    share,
  }));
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
          pairs('fuelGJ', FUELS, (id) => words.value(id)),
          words,
        ),
      ];
  return [
    note(words.say('energy.caution')),
    ...totals,
    ...divergingBars(words.say(hidesTotals ? 'energy.gapLoss' : 'energy.gap'), parts, words),
  ];
}
