import type { Problem } from '@lintel/design';
import { isStorableName, sha256 } from '@lintel/event-store';
import { Records } from '@lintel/read-models';
import {
  ALL_PERMISSIONS,
  grantsWith,
  nameProblems,
  refuse,
  refuseAccount,
  refuseInput,
  type Principal,
} from '@lintel/review';
import { Args, Field, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { orRefusal, refusalView } from '../../graphql/refusal';
import { Instant } from '../../graphql/scalars';
import { Caller, CurrentCaller } from '../caller';
import { SessionOnly } from '../requires';
import { newSecret } from '../secret';

const MAX_DAYS = 366;
const MAX_TOKENS = 50;
/** These act on a submission and answer with it. */
const IMPLIES_READING = /^(submission|run|decision):/;
const COLUMNS =
  'id, name, scopes, organization_id AS "organizationId", created_at AS "createdAt", expires_at AS "expiresAt"';
const LIVE = 'api_tokens WHERE person_id = $1 AND scopes IS NOT NULL AND expires_at > now()';

@ObjectType('ApiToken')
class ApiTokenView {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => [String]) scopes!: string[];
  @Field(() => ID, { nullable: true }) organizationId!: string | null;
  @Field(() => Instant) createdAt!: Date;
  @Field(() => Instant) expiresAt!: Date;
}

@ObjectType('NewApiToken')
class NewApiTokenView {
  @Field(() => ApiTokenView) apiToken!: ApiTokenView;
  @Field(() => String, { description: 'Shown this once.' }) token!: string;
}

@InputType()
class CreateApiTokenInput {
  @Field(() => String) name!: string;
  @Field(() => [String], { description: 'Permissions that you hold, such as submission:read.' }) scopes!: string[];
  @Field(() => ID, { nullable: true, description: 'Keeps the token to your roles there.' }) organizationId?:
    string | null;
  @Field(() => Int, { defaultValue: 90, description: `From 1 to ${MAX_DAYS}.` }) days!: number;
}

@InputType()
class RevokeApiTokenInput {
  @Field(() => ID) apiTokenId!: string;
}

const CreateApiTokenResult = orRefusal('CreateApiTokenResult', NewApiTokenView);
const ApiTokenResult = orRefusal('ApiTokenResult', ApiTokenView);

@Resolver()
export class ApiTokenResolver {
  constructor(private readonly records: Records) {}

  @Query(() => [ApiTokenView], { description: 'Your own, until they expire.' })
  @SessionOnly()
  apiTokens(@CurrentCaller() { principal }: Caller): Promise<ApiTokenView[]> {
    return this.rows(`SELECT ${COLUMNS} FROM ${LIVE} ORDER BY created_at`, [principal.id]);
  }

  @Mutation(() => CreateApiTokenResult)
  @SessionOnly()
  async createApiToken(
    @Args('input') input: CreateApiTokenInput,
    @CurrentCaller() { principal, language, credential }: Caller,
  ): Promise<typeof CreateApiTokenResult> {
    const problems = problemsOf(input, principal);
    if (problems.length > 0) return refusalView(refuseInput(problems).refusal, language);
    const implied = input.scopes.some((scope) => IMPLIES_READING.test(scope)) ? ['submission:read'] : [];
    const scopes = [...new Set([...input.scopes, ...implied])].sort();
    const token = newSecret();
    const [apiToken] = await this.rows(
      `INSERT INTO api_tokens (person_id, hash, demo, name, scopes, organization_id, expires_at)
       SELECT $1, $2, $3, $4, $5, $6, now() + $7 * interval '1 day'
       WHERE (SELECT count(*) FROM ${LIVE}) < ${MAX_TOKENS} RETURNING ${COLUMNS}`,
      [principal.id, sha256(token), credential?.demo ?? false, input.name, scopes, input.organizationId, input.days],
    );
    return apiToken
      ? { apiToken, token }
      : refusalView(refuseAccount('too-many-tokens', { limit: MAX_TOKENS }).refusal, language);
  }

  @Mutation(() => ApiTokenResult)
  @SessionOnly()
  async revokeApiToken(
    @Args('input') { apiTokenId }: RevokeApiTokenInput,
    @CurrentCaller() { principal, language }: Caller,
  ): Promise<typeof ApiTokenResult> {
    const sql = `DELETE FROM ${LIVE} AND id::text = $2 RETURNING ${COLUMNS}`;
    const [revoked] = isStorableName(apiTokenId) ? await this.rows(sql, [principal.id, apiTokenId]) : [];
    return revoked ?? refusalView(refuse('not-found').refusal, language);
  }

  private async rows(sql: string, values: unknown[]): Promise<ApiTokenView[]> {
    return (await this.records.database.pool.query<ApiTokenView>(sql, values)).rows;
  }
}

function problemsOf({ name, scopes, organizationId, days }: CreateApiTokenInput, principal: Principal): Problem[] {
  const problems = nameProblems('name', name);
  const held: string[] = ALL_PERMISSIONS.filter((permission) =>
    grantsWith(principal, permission).some(
      (grant) => grant.organizationId === (organizationId ?? grant.organizationId),
    ),
  );
  if (scopes.length === 0 || scopes.some((scope) => !held.includes(scope))) {
    problems.push({ code: 'scope-not-held', figures: { held: held.join(', ') || '–' }, path: ['scopes'] });
  }
  if (days < 1 || days > MAX_DAYS)
    problems.push({ code: 'token-days-invalid', figures: { limit: MAX_DAYS }, path: ['days'] });
  return problems;
}
