import { checkOptions, editions } from '@lintel/codes';
import { editionName, label, stepName, type Language } from '@lintel/messages';
import { Checkbox, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { textOf } from '../shared/form-dialog';
import { useLanguage, useTexts } from '../shared/language';
import { REQUIREMENTS } from './jurisdiction.texts';
import type { RequiredCode } from './schedule';

const EDITIONS = editions();

function pathName({ code, path }: Pick<RequiredCode, 'code' | 'path'>, language: Language): string {
  const name = label('path', path ?? EDITIONS.find(({ id }) => id === code)?.paths[0] ?? '', language);
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The jurisdiction's own path, then those that a designer may choose. */
export function pathNames(entry: Pick<RequiredCode, 'code' | 'path' | 'otherPaths'>, language: Language): string {
  return [pathName(entry, language), ...(entry.otherPaths ?? []).map((path) => label('path', path, language))].join(
    ', ',
  );
}

export function requirementsOf(fields: FormData): RequiredCode {
  const number = (name: string): number | null => (textOf(fields, name) === '' ? null : Number(textOf(fields, name)));
  return {
    code: textOf(fields, 'code'),
    path: textOf(fields, 'path'),
    otherPaths: fields.getAll('otherPaths').filter((path) => typeof path === 'string'),
    step: number('step'),
    zeroCarbonLevel: number('zeroCarbonLevel'),
    hdd: number('hdd'),
  };
}

export function RequirementFields({
  initial,
  withZeroCarbon,
  forBuildings,
}: {
  initial?: RequiredCode;
  withZeroCarbon?: boolean;
  /** Offers only the editions for large buildings, or none. */
  forBuildings?: boolean;
}): ReactNode {
  const words = useTexts(REQUIREMENTS);
  const { language } = useLanguage();
  const offered = EDITIONS.filter(({ kind }) => !forBuildings || kind === 'building');
  const [{ code, path }, choose] = useState({
    code: initial?.code ?? offered[0]?.id ?? '',
    path: initial?.path ?? undefined,
  });
  const { kind, paths = [], steps = [] } = EDITIONS.find(({ id }) => id === code) ?? {};
  const [ticked, tick] = useState(initial?.otherPaths ?? []);
  const others = paths.filter((each) => each !== (path ?? paths[0]));
  const hasStep = [path, ...others.filter((each) => ticked.includes(each))].some((each) => {
    const chosen = checkOptions({ code, path: each });
    return chosen.ok && chosen.value.step !== undefined;
  });
  return (
    <>
      <NativeSelect
        label={words.edition}
        name="code"
        value={code}
        onChange={({ target }) => choose({ code: target.value, path: undefined })}
        data={[
          ...offered.map(({ id }) => ({ value: id, label: editionName(id, language) })),
          ...(forBuildings ? [{ value: '', label: words.noneForBuildings }] : []),
        ]}
      />
      <NativeSelect
        label={words.path}
        name="path"
        disabled={code === ''}
        value={path ?? paths[0]}
        onChange={({ target }) => choose({ code, path: target.value })}
        data={paths.map((value) => ({ value, label: pathName({ code, path: value }, language) }))}
      />
      {others.length > 0 && (
        <Checkbox.Group label={words.otherPaths} description={words.otherPathsHelp} value={ticked} onChange={tick}>
          <Stack gap="xs" mt="xs">
            {others.map((value) => (
              <Checkbox key={value} name="otherPaths" value={value} label={pathName({ code, path: value }, language)} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      {hasStep && (
        <NativeSelect
          key={code}
          label={words[stepName(code)]}
          name="step"
          defaultValue={initial?.step ?? undefined}
          data={steps.map(String)}
        />
      )}
      {withZeroCarbon && kind === 'house' && steps.length > 0 && (
        <NativeSelect
          label={words.zeroCarbon}
          name="zeroCarbonLevel"
          defaultValue={initial?.zeroCarbonLevel ?? ''}
          data={[{ value: '', label: words.none }, '1', '2', '3', '4']}
        />
      )}
      <TextInput
        label={words.hdd}
        description={words.hddHelp}
        name="hdd"
        type="number"
        step="any"
        defaultValue={initial?.hdd ?? ''}
      />
    </>
  );
}

export function TimeZoneField({ initial }: { initial: string }): ReactNode {
  const zones = new Set([initial, ...Intl.supportedValuesOf('timeZone').filter((zone) => zone.startsWith('America/'))]);
  return (
    <NativeSelect label={useTexts(REQUIREMENTS).timeZone} name="timeZone" defaultValue={initial} data={[...zones]} />
  );
}
