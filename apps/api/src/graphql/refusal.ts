import type { Figures, Problem } from '@lintel/design';
import { describeNotice, describeProblem, type Language } from '@lintel/messages';
import type { Refusal } from '@lintel/review';
import type { Type } from '@nestjs/common';
import { createUnionType, Field, Int, ObjectType } from '@nestjs/graphql';
import { Json } from './scalars';

@ObjectType('Notice', { description: 'A code with its figures, and its text in the language of Accept-Language.' })
export class NoticeView {
  @Field(() => String) code!: string;
  @Field(() => String) message!: string;
  @Field(() => Json) figures!: Figures;
}

@ObjectType('Problem', { description: 'A fault in the input. Its message names the place and the fix.' })
export class ProblemView extends NoticeView {
  @Field(() => String, { nullable: true, description: 'The id of the element.' }) element?: string;
  @Field(() => Json, { nullable: true, description: 'Such as ["windows", 2, "uValue"].' }) path?: Problem['path'];
  @Field(() => Int, { nullable: true, description: 'The line of the file.' }) line?: number;
  @Field(() => String, { nullable: true, description: 'In a spreadsheet, such as Windows!D5.' }) cell?: string;
}

@ObjectType('Refusal', { description: 'Why a request was not carried out. Nothing was changed.' })
export class RefusalView extends NoticeView {
  @Field(() => [ProblemView], { description: 'Every fault, when the code is input-invalid.' })
  problems!: ProblemView[];
}

export function problemView(problem: Problem, language: Language): ProblemView {
  return { ...problem, message: describeProblem(problem, language) };
}

export function refusalView(refusal: Refusal, language: Language): RefusalView {
  const problems = refusal.problems.map((problem) => problemView(problem, language));
  return Object.assign(new RefusalView(), refusal, { message: describeNotice(refusal, language), problems });
}

/** The union that a mutation returns. */
export function orRefusal<View extends object>(name: string, view: Type<View>): View | RefusalView {
  const resolveType = (value: unknown): Type => (value instanceof RefusalView ? RefusalView : view);
  return createUnionType({ name, types: () => [view, RefusalView] as const, resolveType });
}
