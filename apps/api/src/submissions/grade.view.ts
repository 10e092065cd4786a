import type { Grade } from '@lintel/codes';
import { Field, Float, ObjectType, registerEnumType } from '@nestjs/graphql';

const GradeLevel = { WORSE: 'worse', EQUAL: 'equal', BETTER: 'better' };
registerEnumType(GradeLevel, { name: 'GradeLevel' });

@ObjectType('Grade', { description: 'A characteristic beside its prescriptive value. It decides nothing.' })
export class GradeView {
  @Field(() => String) element!: string;
  @Field(() => String) characteristic!: string;
  @Field(() => Float) value!: number;
  @Field(() => Float) prescriptive!: number;
  @Field(() => String, { nullable: true }) unit?: string;
  @Field(() => String) edition!: string;
  @Field(() => String) clause!: string;
  @Field(() => String, { nullable: true }) table?: string;
  @Field(() => GradeLevel) grade!: string;
}

export function gradeView(grade: Grade): GradeView {
  return { ...grade, ...grade.citation };
}
