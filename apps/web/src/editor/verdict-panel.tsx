import type { Assessment, Finding, Progress } from '@lintel/codes';
import { label, stepName } from '@lintel/messages';
import { Anchor, Button, Group, Paper, Text, Title } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { placesFor } from '../results/margins';
import { VERDICT } from '../results/verdict.texts';
import { COMMON } from '../shared/common.texts';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { RunProgress } from '../shared/run-progress';
import { OUTCOME_KEYS } from '../shared/outcomes';
import { OutcomeTag, Tag } from '../shared/tag';
import { BLOCKS } from './blocks.texts';
import { EDITOR } from './editor.texts';
import { fieldName } from './names';
import { BUILDING } from './schema';
import { comparedIn } from './use-place';

const STATES = [
  ['bad', 'unmet'],
  ['attention', 'open'],
  ['good', 'met'],
] as const;

const MAX_BRIEF = 12;

interface MarginProps {
  readonly finding: Finding;
  readonly named: boolean;
  /** Whether it follows another way to meet the same requirement. */
  readonly alternative: boolean;
  readonly needed: boolean;
}

function Margin({ finding, named, alternative, needed }: MarginProps): ReactNode {
  const { language } = useLanguage();
  const [words, verdict, format] = [useTexts(EDITOR), useTexts(VERDICT), useFormat()];
  const { rule, element, actual, limit, bound, unit, outcome, missing } = finding;
  const name = named && label('rule', rule, language) + (element ? ` (${element})` : '');
  const title = name && (
    <span className="editor-rule">
      {alternative && <i>{verdict.or} </i>}
      {name}
    </span>
  );
  if (actual === undefined || limit === undefined) {
    const field = missing?.split('.').at(-1) ?? '';
    const said = missing && label('missing', missing, language);
    const lacking = said && said !== missing ? said : fieldName(field, language);
    return (
      <Text size="xs" mt={4}>
        {title}
        {lacking !== field && lacking !== name && words.needs(lacking)}
      </Text>
    );
  }
  const against = bound === 'min' ? words.atLeast : words.atMost;
  const places = outcome === 'fail' ? placesFor(actual, limit) : placesFor(Math.max(Math.abs(actual), limit));
  const figure = (value: number): string => format.number(value, places);
  const gap = figure(Math.abs(limit - actual));
  return (
    <Text size="xs" mt={4}>
      {title}
      {against(figure(actual), `${figure(limit)} ${unit ? label('unit', unit, language) : ''}`.trim())}
      {outcome === 'pass' && (
        <Text component="b" display="block" inherit fw={600} c="var(--good)">
          {words.spare(gap)}
        </Text>
      )}
      {outcome === 'fail' && (
        <Text component="b" display="block" inherit fw={needed ? 600 : 400} c={needed ? 'var(--bad)' : 'dimmed'}>
          {needed ? words.short(gap) : verdict.notNeeded}
        </Text>
      )}
    </Text>
  );
}

/** Leads to the element that a finding is about, or to the field that it lacks. */
function GoTo({ findings, name }: { findings: readonly Finding[]; name: string }): ReactNode {
  const words = useTexts(BLOCKS);
  const [search, setSearch] = useSearchParams();
  const isPath = (missing = ''): boolean =>
    /^[\w.]+$/.test(missing) && (missing.split('.')[0] ?? '') in (BUILDING.properties ?? {});
  const { element, missing = '' } = findings.find((each) => each.element ?? isPath(each.missing)) ?? {};
  if (!element && !missing) return null;
  const place: Record<string, string> = element ? { element, field: missing } : { element: missing };
  return (
    <Anchor
      component="button"
      type="button"
      size="xs"
      aria-label={`${words.goTo} (${name})`}
      onClick={() => setSearch({ ...place, ...comparedIn(search) }, { replace: true })}
    >
      {words.goTo}
    </Anchor>
  );
}

/** Those that are not met come first. A requirement is met when any of its findings passes. */
const Requirements = memo(function Requirements({
  findings,
  brief,
}: {
  findings: readonly Finding[];
  brief: boolean;
}): ReactNode {
  const { language } = useLanguage();
  const words = useTexts(EDITOR);
  const applicable = findings.filter(({ outcome }) => outcome !== 'not-applicable');
  const requirements = [...new Set(applicable.map(({ requirement }) => requirement))].map((id) => {
    const own = applicable.filter(({ requirement }) => requirement === id);
    const has = (wanted: Finding['outcome']): boolean => own.some(({ outcome }) => outcome === wanted);
    return { id, own, state: STATES[has('pass') ? 2 : has('undetermined') ? 1 : 0] };
  });
  requirements.sort((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state));
  const unmet = requirements.filter(({ state }) => state !== STATES[2]);
  const ofWhole = requirements.filter(
    ({ state, own }) => state === STATES[2] && own.some(({ unit }) => unit?.includes('J')),
  );
  const shortened = brief && requirements.length > MAX_BRIEF;
  const shown = shortened ? [...unmet.slice(0, MAX_BRIEF), ...ofWhole] : requirements;
  return (
    <ul className="editor-requirements">
      {shown.map(({ id, own, state: [tone, word] }) => {
        const name = label('requirement', id, language);
        return (
          <li key={id}>
            <Group justify="space-between" align="flex-start" wrap="nowrap" gap={4}>
              <Text size="sm" fw={600}>
                {name === id ? label('rule', own[0]?.rule ?? id, language) : name}
              </Text>
              <Tag tone={tone}>{words[word]}</Tag>
            </Group>
            {own.map((finding, i) => (
              <Margin key={i} finding={finding} named={own.length > 1} alternative={i > 0} needed={word !== 'met'} />
            ))}
            {brief && word !== 'met' && <GoTo findings={own} name={label('rule', own[0]?.rule ?? id, language)} />}
          </li>
        );
      })}
      {shortened && (
        <Text component="li" size="xs">
          {unmet.length > MAX_BRIEF && BLOCKS[language].moreUnmet(unmet.length - MAX_BRIEF)}{' '}
          {BLOCKS[language].metCount(requirements.length - unmet.length)}
        </Text>
      )}
    </ul>
  );
});

interface Props {
  readonly assessment: Assessment | undefined;
  readonly busy: boolean;
  readonly progress?: Progress;
  /** Of many requirements that are met, only those on energy are listed. */
  readonly brief: boolean;
  /** What the result is, or why there is none. */
  readonly note: string | undefined;
  readonly retry?: () => void;
  readonly children: ReactNode;
}

export function VerdictPanel({ assessment, busy, progress, brief, note, retry, children }: Props): ReactNode {
  const [words, common] = [useTexts(EDITOR), useTexts(COMMON)];
  return (
    <Paper
      component="aside"
      withBorder
      p="md"
      className="editor-verdict"
      aria-label={words.verdict}
      tabIndex={0}
      data-waiting={busy || undefined}
      data-result-hash={busy ? undefined : assessment?.resultHash}
    >
      <Group justify="space-between" gap="xs">
        <Title order={2}>{words.verdict}</Title>
        <span role="status">{assessment && <OutcomeTag outcome={OUTCOME_KEYS[assessment.outcome]} />}</span>
      </Group>
      {assessment?.step !== undefined && <Text size="sm">{words[stepName(assessment.code)](assessment.step)}</Text>}
      <Text component="div" size="xs" c="dimmed" mih="2.8em" mb="xs">
        {progress ? <RunProgress {...progress} /> : busy ? words.calculating : note}
      </Text>
      {retry && (
        <Button variant="default" size="xs" onClick={retry}>
          {common.retry}
        </Button>
      )}
      {children}
      {assessment && <Requirements findings={assessment.findings} brief={brief} />}
    </Paper>
  );
}
