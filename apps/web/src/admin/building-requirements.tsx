import { editionName } from '@lintel/messages';
import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Listing } from '../shared/listing';
import { Tag } from '../shared/tag';
import { REQUIREMENTS } from './jurisdiction.texts';
import { CHANGE, type Jurisdiction } from './queries';
import { pathNames, RequirementFields, requirementsOf } from './requirement-fields';
import { todayIn } from './schedule';

export function BuildingRequirements({ id: jurisdictionId, settings }: Jurisdiction): ReactNode {
  const [words, common, format, { language }] = [useTexts(REQUIREMENTS), useTexts(COMMON), useFormat(), useLanguage()];
  const change = useCommand(CHANGE);
  const today = todayIn(settings.timeZone);
  const entries = settings.buildingSchedule;
  const current = entries.findLast(({ from }) => from <= today);
  const send = (fields: FormData): Promise<unknown> => {
    const { code, path, otherPaths, step, hdd } = requirementsOf(fields);
    return change.run({
      input: {
        jurisdictionId,
        from: textOf(fields, 'from'),
        buildings: code ? { code, path, otherPaths, step, hdd } : null,
      },
    });
  };
  return (
    <Section
      title={words.buildings}
      lead={words.buildingsLead}
      actions={
        <FormDialog title={words.changeBuildings} confirm={common.save} command={change} onSubmit={send}>
          <TextInput
            label={words.from}
            description={words.fromHelp}
            name="from"
            type="date"
            min={today}
            defaultValue={today}
            required
          />
          <RequirementFields
            forBuildings
            initial={current?.code ? { ...current, code: current.code, zeroCarbonLevel: null } : undefined}
          />
        </FormDialog>
      }
    >
      <Listing
        columns={[words.from, words.edition, words.path, words.tier, words.hdd, words.standing]}
        empty={words.noBuildings}
        rows={entries.map((entry) => ({
          key: entry.from,
          cells: [
            format.date(`${entry.from}T12:00`),
            entry.code ? editionName(entry.code, language) : words.noneForBuildings,
            entry.code ? pathNames({ ...entry, code: entry.code }, language) : '—',
            entry.step ?? '—',
            entry.hdd === null ? words.byTable : format.number(entry.hdd),
            entry === current ? (
              <Tag tone="good">{words.current}</Tag>
            ) : (
              <Tag tone="neutral">{entry.from > today ? words.coming : words.past}</Tag>
            ),
          ],
        }))}
      />
    </Section>
  );
}
