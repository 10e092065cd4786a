import type { Assessment } from '@lintel/codes';
import { elementsOf, parseDesign, type Design } from '@lintel/design';
import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { createPatch } from 'rfc6902';
import { EditionsSideBySide } from '../compare/editions';
import { useCommand } from '../shared/command';
import { FormDialog } from '../shared/form-dialog';
import { useLanguage } from '../shared/language';
import { Failed } from '../shared/states';
import { EDITOR } from './editor.texts';
import { FormContext, type Form } from './form-context';
import { graphql } from './gql';
import { Collisions, ProblemSummary } from './notices';
import { redirect } from './references';
import { Sections } from './sections';
import type { System } from './units';
import { useCalculator } from './use-calculator';
import { useDraft, type Saved } from './use-draft';
import { useInspection } from './use-inspection';
import { usePlace } from './use-place';
import { useUnits } from './use-units';
import { VerdictPanel } from './verdict-panel';
import './editor.css';

const SAVE = graphql(`
  mutation SaveDesign($input: ReviseDesignInput!) {
    reviseDesign(input: $input) {
      __typename
      ...Refused
    }
  }
`);

interface Props {
  readonly id: string;
  readonly saved: Saved;
  readonly editable: boolean;
  readonly run: { readonly number: number; readonly assessment?: Assessment | null } | undefined;
}

export function Editor({ id, saved, editable, run }: Props): ReactNode {
  const { language } = useLanguage();
  const words = EDITOR[language];
  const [system, setSystem] = useUnits();
  const work = useDraft(id, saved, editable);
  const { base, design, dirty } = work;
  const { place, setPlace, target, goTo } = usePlace(design);
  const command = useCommand(SAVE);

  const large = design.kind === 'building';
  const { problems: faults, imported, notes, current } = useInspection(design);
  // A building's run is long, so the server's is not repeated here.
  const recorded = large && !dirty && base.revision === saved.revision ? run?.assessment : undefined;
  const previews = editable && !recorded;
  const ready = previews && current && faults.length === 0;
  const calculation = useCalculator(id, run?.number ?? 0, ready ? (design as unknown as Design) : undefined, large);
  const assessment =
    (previews ? calculation.assessment : undefined) ??
    (previews && !large ? undefined : (run?.assessment ?? undefined));
  const problems = faults.length > 0 ? faults : calculation.problems;
  const inputs = useMemo(
    () => new Map(assessment?.proposed?.inputs.map((input) => [`${input.element} ${input.field}`, input])),
    [assessment],
  );
  const renamed = (from: string, to: string): void => {
    const holders = (wanted: string): number =>
      elementsOf(design).filter(({ element }) => element.id === wanted).length;
    if (large && holders(from) === 0 && holders(to) === 1) work.edit(redirect(design, from, to));
  };
  const blockResults = assessment?.proposed?.building?.blocks;
  // Reports of progress must not redraw the form.
  const shown = [design, base, editable, language, system, problems, inputs, imported, notes, target];
  const form = useMemo(
    (): Form => ({
      design,
      large,
      readOnly: !editable,
      language,
      system,
      problems,
      inputs,
      blockResults,
      imported,
      notes,
      target,
      goTo,
      renamed,
    }),
    shown,
  );
  const sections = useMemo(
    () => <Sections place={place} onPlace={setPlace} onChange={work.edit} />,
    [form, place.part, place.section, place.block],
  );

  const overtaken = dirty && base.revision < saved.revision && !command.busy;
  const save = async (): Promise<void> => {
    const parsed = parseDesign(design);
    if (!parsed.ok) return goTo(parsed.problems[0]?.path ?? []);
    const input = { submissionId: id, baseRevision: base.revision, patch: createPatch(base.design, design) };
    if (await command.run({ input })) work.rebase({ revision: base.revision + 1, design });
  };
  const discard = (): Promise<boolean> => {
    work.rebase(saved, saved.design);
    return Promise.resolve(true);
  };
  const note = (): string | undefined => {
    if (!editable) return assessment ? undefined : words.noRun;
    if (problems.length > 0) return words.waitsForFixes;
    if (calculation.failed) return words.calculatorFailed;
    return !dirty && assessment?.resultHash === run?.assessment?.resultHash ? words.ofRecord : words.preview;
  };

  return (
    <FormContext value={form}>
      <Stack gap="md">
        <Group justify="space-between" className="editor-bar">
          <NativeSelect
            aria-label={words.units}
            value={system}
            data={[
              { value: 'metric', label: words.metric },
              { value: 'imperial', label: words.imperial },
            ]}
            onChange={({ currentTarget }) => setSystem(currentTarget.value as System)}
          />
          {editable && (
            <Group gap="sm">
              <Text size="sm" c="dimmed" role="status">
                {dirty ? (work.kept ? words.unsaved : words.notKept) : words.saved(base.revision)}
              </Text>
              {dirty && (
                <FormDialog
                  title={words.discard}
                  confirm={words.discardConfirm}
                  command={{ busy: false, failure: undefined }}
                  onSubmit={discard}
                >
                  {words.discardWarning}
                </FormDialog>
              )}
              <Button disabled={!dirty || overtaken} loading={command.busy} onClick={() => void save()}>
                {words.save}
              </Button>
            </Group>
          )}
        </Group>
        {command.failure?.code !== 'revision-superseded' && <Failed failure={command.failure} />}
        {overtaken && <Collisions key={saved.revision} work={work} saved={saved} />}
        <div className="editor">
          <VerdictPanel
            assessment={problems.length > 0 || calculation.failed ? undefined : assessment}
            busy={calculation.busy || (previews && !current)}
            progress={calculation.busy ? calculation.progress : undefined}
            brief={large}
            note={note()}
            retry={calculation.failed ? calculation.retry : undefined}
          >
            <ProblemSummary />
          </VerdictPanel>
          {sections}
        </div>
        <EditionsSideBySide
          id={id}
          run={run?.number ?? 0}
          large={large}
          design={current && faults.length === 0 ? (design as unknown as Design) : undefined}
          asRun={!editable}
        />
      </Stack>
    </FormContext>
  );
}
