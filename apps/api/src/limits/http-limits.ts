import type { ApolloServerPlugin } from '@apollo/server';
import type { Request, RequestHandler } from 'express';
import { GraphQLError, OperationTypeNode } from 'graphql';
import type { Accounts } from '../access/accounts';
import { checkDepthAndCost, parseWithinLimits } from './query-limits';
import type { RateLimits } from './rate-limits';

/** For every route, before any body is read. A load balancer's probes are not counted. */
export function rateLimiting(accounts: Accounts, limits: RateLimits): RequestHandler {
  return async (request, response, next) => {
    if (request.path.startsWith('/health/')) return next();
    const caller = await accounts.identify(request.headers);
    response.locals.caller = caller;
    await limits.count(request, caller?.principal.id);
    next();
  };
}

/** Apollo has no hook that may refuse a query before it is validated. */
export const querySize: RequestHandler = (
  request: Request<unknown, unknown, { query?: unknown } | undefined>,
  _response,
  next,
) => {
  const query = request.method === 'GET' ? request.query.query : request.body?.query;
  if (typeof query === 'string') parseWithinLimits(query);
  next();
};

export const DEPTH_AND_COST: ApolloServerPlugin = {
  requestDidStart: async () => ({
    async didResolveOperation({ schema, document, operation, request: { variables } }) {
      if (operation?.operation === OperationTypeNode.SUBSCRIPTION) {
        const extensions = { code: 'BAD_REQUEST', http: { status: 400 } };
        throw new GraphQLError('A subscription needs a WebSocket to /graphql, with graphql-ws.', { extensions });
      }
      if (operation) checkDepthAndCost({ schema, document, operation, variables });
    },
  }),
};
