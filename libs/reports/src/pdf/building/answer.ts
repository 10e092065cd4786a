import type { Content } from 'pdfmake/interfaces';
import { MJ_PER_GJ } from '../../tables/models';
import type { Context } from '../context';
import { INK, TONE } from '../layout';

/** In MJ. */
function totalsOf({ assessment, outline }: Context): { proposed: number; target: number } | undefined {
  if (!assessment?.proposed || !assessment.reference) return undefined;
  const { actual, limit } = assessment.findings.find(({ rule }) => rule === outline.deciding?.rule) ?? {};
  return {
    proposed: actual ?? MJ_PER_GJ * assessment.proposed.energyGJ.total,
    target: limit ?? MJ_PER_GJ * assessment.reference.energyGJ.total,
  };
}

/** The two totals that decide, and what follows from them. */
export function answer(context: Context): Content[] {
  const { words, outline } = context;
  const totals = totalsOf(context);
  if (!totals) return [];
  const { proposed, target } = totals;
  const figure = (name: string, text: string): Content => ({
    stack: [
      { text: name, color: INK.muted, fontSize: 7.5 },
      { text, bold: true, fontSize: 13 },
    ],
  });
  const gap = Math.abs(target - proposed);
  const percent = `${words.figure((100 * gap) / target, 3)}\u00a0%`;
  return [
    {
      margin: [0, 0, 0, 4],
      columns: [
        figure(words.say(outline.deciding?.proposed ?? 'answer.proposed'), `${words.grouped(proposed, 0)}\u00a0MJ`),
        figure(words.say(outline.deciding?.target ?? 'answer.target'), `${words.grouped(target, 0)}\u00a0MJ`),
        figure(
          words.say(proposed <= target ? 'answer.under' : 'answer.over'),
          `${words.figure(gap, 1)}\u00a0MJ (${percent})`,
        ),
      ],
    },
    ...statement(context),
  ];
}

/** Only a run that complies says so. One that meets its target and nothing more says just that. */
export function statement(context: Context): Content[] {
  const { words, assessment, outline } = context;
  const totals = totalsOf(context);
  const { statements } = outline;
  if (!statements || !assessment || !totals) return [];
  const withinTarget = totals.proposed <= totals.target;
  const complies = assessment.outcome === 'complies';
  const key = complies ? statements.complies : withinTarget ? statements.withinTarget : statements.overTarget;
  return [{ text: words.say(key), color: complies ? INK.text : TONE.bad.color, margin: [0, 0, 0, 7] }];
}
