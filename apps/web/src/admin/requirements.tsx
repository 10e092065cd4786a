import { editionName } from '@lintel/messages';
import { Checkbox, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Listing } from '../shared/listing';
import { Tag } from '../shared/tag';
import { BuildingRequirements } from './building-requirements';
import { REQUIREMENTS } from './jurisdiction.texts';
import { CHANGE, type Jurisdiction } from './queries';
import { pathNames, RequirementFields, requirementsOf, TimeZoneField } from './requirement-fields';
import { todayIn } from './schedule';

export function Requirements(jurisdiction: Jurisdiction): ReactNode {
  const { id: jurisdictionId, settings } = jurisdiction;
  const [words, common, format] = [useTexts(REQUIREMENTS), useTexts(COMMON), useFormat()];
  const { language } = useLanguage();
  const [schedule, other] = [useCommand(CHANGE), useCommand(CHANGE)];
  const today = todayIn(settings.timeZone);
  const entries = settings.schedule.some(({ from }) => from <= today)
    ? settings.schedule
    : [{ ...settings, from: '' }, ...settings.schedule];
  const current = entries.findLast(({ from }) => from <= today);
  const yesNo = (value: boolean): string => (value ? words.yes : words.no);
  return (
    <>
      <Section
        title={words.title}
        lead={words.lead}
        actions={
          <FormDialog
            title={words.change}
            confirm={common.save}
            button={{ variant: 'filled' }}
            command={schedule}
            onSubmit={(fields) =>
              schedule.run({ input: { jurisdictionId, from: textOf(fields, 'from'), ...requirementsOf(fields) } })
            }
          >
            <DatedFields entries={entries} today={today} />
          </FormDialog>
        }
      >
        <Listing
          columns={[
            words.from,
            words.edition,
            words.path,
            words.stepOrTier,
            words.zeroCarbon,
            words.hdd,
            words.standing,
          ]}
          rows={entries.map((entry) => ({
            key: entry.from,
            cells: [
              // With a time and no zone, the day is the same wherever the reader is.
              entry.from ? format.date(`${entry.from}T12:00`) : words.always,
              editionName(entry.code, language),
              pathNames(entry, language),
              entry.step ?? '—',
              entry.zeroCarbonLevel ?? words.none,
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
      <BuildingRequirements {...jurisdiction} />
      <Section
        title={words.other}
        lead={words.otherLead}
        actions={
          <FormDialog
            title={words.edit}
            confirm={common.save}
            command={other}
            onSubmit={(fields) =>
              other.run({
                input: {
                  jurisdictionId,
                  timeZone: textOf(fields, 'timeZone'),
                  secondSignature: fields.has('second'),
                  allowEstimatedWeather: fields.has('estimated'),
                },
              })
            }
          >
            <TimeZoneField initial={settings.timeZone} />
            <Checkbox label={words.secondSignature} name="second" defaultChecked={settings.secondSignature} />
            <Checkbox label={words.estimated} name="estimated" defaultChecked={settings.allowEstimatedWeather} />
          </FormDialog>
        }
      >
        <Listing
          columns={[words.timeZone, words.secondSignature, words.estimated]}
          rows={[
            {
              key: jurisdictionId,
              cells: [settings.timeZone, yesNo(settings.secondSignature), yesNo(settings.allowEstimatedWeather)],
            },
          ]}
        />
      </Section>
    </>
  );
}

/** The fields start from what would hold on the chosen day, so that a later change does not undo an earlier one. */
function DatedFields({ entries, today }: { entries: Jurisdiction['settings']['schedule']; today: string }): ReactNode {
  const words = useTexts(REQUIREMENTS);
  const [day, setDay] = useState(today);
  const base = entries.findLast(({ from }) => from <= (day < today ? today : day));
  return (
    <>
      <TextInput
        label={words.from}
        description={words.fromHelp}
        name="from"
        type="date"
        min={today}
        defaultValue={today}
        onChange={({ target }) => setDay(target.value)}
        required
      />
      <RequirementFields key={base?.from} initial={base} withZeroCarbon />
    </>
  );
}
