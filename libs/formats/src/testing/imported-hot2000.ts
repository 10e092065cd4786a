import { parseDesign } from '@lintel/design';
import { describeNotice, describeProblem } from '@lintel/messages';
import { importHot2000 } from '../hot2000/import-hot2000';
import { sampleHot2000, type Edit } from './sample-hot2000';

/** Fails on a code without text, or on a figure that its text names and it lacks. */
function expectText(notice) {
  for (const language of ['en', 'fr'] as const) expect(describeNotice(notice, language)).not.toMatch(/[{}]/);
}

export function importedText(text: string) {
  const result = importHot2000(text);
  if (!result.ok) throw new Error(result.problems.map((problem) => describeProblem(problem)).join('\n'));
  const parsed = parseDesign(result.value);
  if (!parsed.ok) throw new Error('The import is no valid design');
  const { house } = parsed.value;
  house.origin!.notes.forEach(expectText);
  const notes = house.origin!.notes.map(({ code, figures }) => `${code} ${figures.element}`);
  return { ...house, design: result.value, notes };
}

export function imported(...edits: Edit[]) {
  return importedText(sampleHot2000(...edits));
}

export function refused(...edits: Edit[]) {
  const result = importHot2000(sampleHot2000(...edits));
  if (result.ok) throw new Error('The file was accepted');
  result.problems.forEach(expectText);
  return result.problems;
}
