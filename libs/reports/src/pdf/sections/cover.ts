import { conditionedAreaM2 } from '@lintel/design';
import { stepName } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { box, facts, INK, subheading, TONE, WIDTH, type Fact } from '../layout';
import { unfitReasons } from '../marks';
import { clipped, dayOf } from '../../wording';
import { margins } from './findings';
import { sizeOf } from './form';

const TONES = { complies: TONE.good, 'does-not-comply': TONE.bad, undetermined: TONE.doubt } as const;
const QR_COLUMN = 110;

export function cover(context: Context): Content[] {
  const { words, project, file, outline } = context;
  const toLookAt = { stack: [subheading(words.say('attention')), ...attention(context)] };
  return [
    {
      text: `${words.say(outline.title)} · ${words.say(`stage.${file?.stage ?? 'design'}`)}`,
      color: INK.muted,
      fontSize: 10,
    },
    { text: clipped(project, 200), bold: true, fontSize: project.length > 55 ? 11 : 18, margin: [0, 1, 0, 7] },
    ...decisionBox(context),
    verdict(context),
    ...unfitBox(context),
    ...(outline.lead?.(context) ?? []),
    ...margins(context),
    ...facts(projectFacts(context)),
    outline.sections.includes(contents)
      ? toLookAt
      : {
          columnGap: 20,
          columns: [toLookAt, { stack: contents(context) }].map((half) => ({ ...half, width: WIDTH / 2 - 10 })),
        },
  ];
}

export function contents({ words }: Context): Content[] {
  return [subheading(words.say('contents')), { toc: { textStyle: { fontSize: 7.5 }, numberStyle: { fontSize: 7.5 } } }];
}

function verdict({ words, assessment, file }: Context): Content {
  if (!assessment)
    return box([{ text: words.say('noResult'), bold: true, fontSize: 14 }], [WIDTH], TONE.doubt.fillColor);
  const { step, highestStep } = assessment;
  const level = stepName(assessment.code);
  const reached = { step: highestStep ?? words.label('fact', `no-${level}`) };
  const { color, fillColor } = TONES[assessment.outcome];
  const outcome = words.label('outcome', assessment.outcome);
  const reliefs = file?.decision && 'reliefs' in file.decision ? file.decision.reliefs.length : 0;
  const remarks = [
    step === undefined ? '' : words.say(level === 'tier' ? 'highestTier' : 'highestStep', reached),
    reliefs > 0 ? words.say('relieved', { count: reliefs }) : '',
  ];
  const text = step === undefined ? outcome : words.label('verdict', level, { outcome, step });
  const cells = [
    { text, bold: true, color, fontSize: file?.decision ? 13 : 19 },
    {
      text: remarks.filter(Boolean).join('\n'),
      alignment: 'right' as const,
      margin: [0, file?.decision ? 2 : 7, 0, 0] as [number, number, number, number],
    },
  ];
  return box(cells, [WIDTH - 215, 215], fillColor);
}

/** Each page's head says so too, but here it must outweigh a green verdict. */
function unfitBox(context: Context): Content[] {
  const { words, file, assessment } = context;
  const reasons = unfitReasons(context);
  if (reasons.length === 0 || file?.decision || assessment?.outcome !== 'complies') return [];
  const text = words.pair(words.say('mark.unfit'), reasons.join('; '));
  return [box([{ text, bold: true, fontSize: 11, color: TONE.bad.color }], [WIDTH], TONE.bad.fillColor)];
}

function decisionBox({ words, file, personName }: Context): Content[] {
  if (!file?.decision) return [];
  const { decision, revocation } = file;
  const { kind, number, at, by, verificationCode, verificationUrl } = decision;
  const { color, fillColor } = kind === 'refusal' || revocation ? TONE.bad : TONE.good;
  const first = kind === 'refusal' ? undefined : decision.firstSignedBy;
  const stack: Content[] = [
    { text: words.say(revocation ? 'decision.revoked' : `decision.${kind}`), bold: true, fontSize: 19, color },
    words.say('decision.made', { number, date: dayOf(at), by: clipped(personName(by), 60) }),
    ...(first ? [words.say('decision.first', { by: clipped(personName(first), 60) })] : []),
    { text: words.pair(words.say('decision.code'), verificationCode), bold: true, fontSize: 10, margin: [0, 6, 0, 4] },
    { text: words.say('decision.verify'), fontSize: 7.5 },
    { text: verificationUrl, link: verificationUrl, fontSize: 7.5, color: INK.main },
  ];
  const qr = {
    qr: verificationUrl,
    fit: QR_COLUMN - 18,
    eccLevel: 'M',
    alignment: 'center',
    fillColor: 'white',
  } as const;
  return [box([{ stack }, qr], [WIDTH - QR_COLUMN, QR_COLUMN], fillColor)];
}

function projectFacts({ words, assessment, file, edition, houses, building }: Context): Fact[] {
  const fact = (id: string): string => words.label('fact', id);
  const list: Fact[] = [];
  if (assessment) {
    const { code, path, site, weather } = assessment;
    const title =
      code === 'bcbc-9.36' ||
      code === 'mnech-1997' ||
      code === 'necb-2011' ||
      code === 'necb-2020' ||
      code === 'nrcan-validation-2008' ||
      code === 'mnecb-1997'
        ? words.say(`edition.${code}`)
        : (edition?.title ?? code);
    list.push(
      [fact('code'), `${title}, ${words.label('path', path)}`],
      [fact('site'), words.label('site', 'summary', site)],
      [fact('weather'), clipped(words.label('weather', weather.kind, weather), 200)],
    );
  }
  if (houses.length > 0) list.push([fact('size'), words.label('size', 'summary', sizeOf(houses))]);
  if (building) list.push([words.say('project.area'), `${words.grouped(conditionedAreaM2(building), 0)}\u00a0m²`]);
  if (file) list.push([words.say('parties'), `${clipped(file.jurisdiction, 45)}; ${clipped(file.firm, 45)}`]);
  return list;
}

function attention({ words, assessment, file }: Context): Content[] {
  const { warnings = [], grades } = assessment ?? {};
  const accepted = new Set(file?.acceptances.map(({ fingerprint }) => fingerprint));
  const open = warnings.filter(({ fingerprint }) => !accepted.has(fingerprint)).length;
  const conditions = file?.decision && 'conditions' in file.decision ? file.decision.conditions.length : 0;
  const lines = [{ text: words.say('attention.warnings', { count: warnings.length, open }), bold: open > 0 }];
  if (conditions > 0) lines.unshift({ text: words.say('attention.conditions', { count: conditions }), bold: true });
  for (const flag of grades?.length ? (['worse', 'better'] as const) : []) {
    const count = grades?.filter(({ grade }) => grade === flag).length ?? 0;
    lines.push({ text: words.say(`attention.${flag}`, { count }), bold: flag === 'worse' && count > 0 });
  }
  return lines.map((line) => ({ ...line, margin: [0, 0, 0, 2] }));
}
