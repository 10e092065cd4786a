import { Anchor, Button, Radio, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Callout } from '../shared/states';
import { EDITOR } from './editor.texts';
import { problemText } from './field';
import { useForm } from './form-context';
import { merge, type Choices } from './merge';
import { groupName, placeName, valueInWords } from './names';
import type { Saved, Work } from './use-draft';

const MAX_LISTED = 8;

export function ProblemSummary(): ReactNode {
  const form = useForm();
  const { problems, design, language, goTo } = form;
  if (problems.length === 0) return null;
  return (
    <Callout tone="attention" title={EDITOR[language].problems(problems.length)}>
      <ul className="editor-problems">
        {problems.slice(0, MAX_LISTED).map((problem, i) => (
          <li key={i}>
            <Anchor
              component="button"
              type="button"
              size="sm"
              underline="always"
              onClick={() => goTo(problem.path ?? [])}
            >
              {placeName(design, problem.path?.length ? problem.path : ['general'], language)}
            </Anchor>{' '}
            {problemText(form, problem)}
          </li>
        ))}
      </ul>
    </Callout>
  );
}

/** Shown when someone has saved a revision since the draft was begun. */
export function Collisions({ work, saved }: { work: Work; saved: Saved }): ReactNode {
  const { language, large, system } = useForm();
  const words = EDITOR[language];
  const [choices, setChoices] = useState<Choices>({});
  const { design, collisions } = merge(work.base.design, work.design, saved.design, choices);
  return (
    <Callout tone="attention" title={words.overtaken(saved.revision)}>
      <Stack gap="sm" align="flex-start">
        <span role="alert">{collisions.length > 0 ? words.collisions : words.noCollision}</span>
        {collisions.map(({ key, steps, mine, theirs }) => {
          const field = steps.findLast((step) => 'field' in step)?.field ?? '';
          const place = steps.map((step) => ('field' in step ? groupName(step.field, language, large) : step.element));
          return (
            <Radio.Group
              key={key}
              label={place.join(' › ')}
              value={choices[key] ?? null}
              onChange={(side) => setChoices({ ...choices, [key]: side === 'mine' ? 'mine' : 'theirs' })}
            >
              <Radio mt={4} value="mine" label={words.mine(valueInWords(mine, field, language, system, large))} />
              <Radio mt={4} value="theirs" label={words.theirs(valueInWords(theirs, field, language, system, large))} />
            </Radio.Group>
          );
        })}
        <Button disabled={collisions.some(({ key }) => !choices[key])} onClick={() => work.rebase(saved, design)}>
          {words.combine}
        </Button>
      </Stack>
    </Callout>
  );
}
