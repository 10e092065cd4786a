import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { GraphQLSchemaHost } from '@nestjs/graphql';
import { getOperationAST, GraphQLError, Kind, validate, type ExecutionArgs, type GraphQLFormattedError } from 'graphql';
import { handleProtocols, makeServer, type Context, type SubscribePayload } from 'graphql-ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { Accounts } from '../access/accounts';
import { SIGN_IN_NEEDED } from '../access/caller';
import { formatError, withCode } from '../graphql/errors';
import { LIMITS } from '../limits/limits';
import { checkDepthAndCost, parseWithinLimits } from '../limits/query-limits';
import { RateLimited, RateLimits } from '../limits/rate-limits';
import { Connection } from './connection';
import { serveSocket, type Peer } from './serve-socket';

type SocketContext = Context<Record<string, unknown> | undefined, Peer>;

const TOO_MANY = 4429;
const GOING_AWAY = 1001;
const CLOSING_MS = 1000;

/** GraphQL over graphql-ws. Apollo's checks do not reach it, so it applies the same limits and hides the same errors. */
@Injectable()
export class SocketServer {
  private readonly sockets = new WebSocketServer({
    noServer: true,
    handleProtocols,
    maxPayload: LIMITS.socketMessageBytes,
  });
  private readonly connections = new WeakMap<WebSocket, Connection>();
  private readonly protocol = makeServer<Record<string, unknown> | undefined, Peer>({
    onConnect: (context) => this.connect(context),
    onSubscribe: (context, _id, payload) =>
      this.prepare(context, payload).catch((error: unknown) => [asGraphqlError(error)]),
    onNext: (_context, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: errors?.map(formatResultError),
    }),
    onError: (_context, _id, _payload, errors) => errors.map(formatRequestError),
    onPing: ({ extra }) => this.countPing(extra),
  });

  constructor(
    private readonly accounts: Accounts,
    private readonly rates: RateLimits,
    private readonly schemaHost: GraphQLSchemaHost,
  ) {}

  attach(server: Server): void {
    server.on(
      'upgrade',
      (request: IncomingMessage, socket: Duplex, head: Buffer) => void this.upgrade(request, socket, head),
    );
  }

  stop(): void {
    this.sockets.close();
    for (const socket of this.sockets.clients) {
      socket.close(GOING_AWAY, 'The server is stopping.');
      setTimeout(() => socket.terminate(), CLOSING_MS).unref();
    }
  }

  private async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const refuse = (status: string): void =>
      void socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    socket.on('error', () => socket.destroy());
    if (!/^\/graphql\/?(\?|$)/.test(request.url ?? '')) return refuse('404 Not Found');
    try {
      await this.rates.count(request, (await this.accounts.identify(request.headers))?.principal.id);
    } catch (error) {
      if (!(error instanceof RateLimited)) return refuse('503 Service Unavailable');
      return refuse(`429 Too Many Requests\r\nRetry-After: ${error.retryAfterSeconds}`);
    }
    this.sockets.handleUpgrade(request, socket, head, (opened) =>
      serveSocket(this.protocol, { socket: opened, request }),
    );
  }

  private async connect({ extra: { socket, request }, connectionParams }: SocketContext): Promise<boolean> {
    const connection = new Connection(this.accounts, socket, request, connectionParams);
    const personId = (await connection.identify())?.principal.id;
    if (personId === undefined) return false;
    const theirs = [...this.sockets.clients].filter((other) => this.personAt(other) === personId);
    if (theirs.length >= LIMITS.socketsPerPerson) {
      socket.close(TOO_MANY, `You already have ${LIMITS.socketsPerPerson} sockets open.`);
      return false;
    }
    this.connections.set(socket, connection);
    return true;
  }

  private personAt(socket: WebSocket): string | undefined {
    return this.connections.get(socket)?.caller?.principal.id;
  }

  private async countPing({ socket, request }: Peer): Promise<void> {
    await this.rates.count(request, this.personAt(socket)).catch((error: unknown) => {
      if (error instanceof RateLimited) socket.close(TOO_MANY, error.message);
    });
  }

  private async prepare(
    { extra: { socket, request }, subscriptions }: SocketContext,
    { query, operationName, variables }: SubscribePayload,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    if (Object.keys(subscriptions).length > LIMITS.operationsPerSocket) {
      const message = `This socket already has ${LIMITS.operationsPerSocket} operations open. End one first.`;
      throw new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED', limit: 'operationsPerSocket' } });
    }
    await this.rates.count(request, this.personAt(socket));
    const connection = this.connections.get(socket);
    const caller = await connection?.identify();
    if (!connection || !caller) throw withCode(new GraphQLError(SIGN_IN_NEEDED), 'UNAUTHENTICATED');

    const { schema } = this.schemaHost;
    const document = parseWithinLimits(query);
    const faults = validate(schema, document);
    if (faults.length > 0) return faults.map((fault) => withCode(fault, 'GRAPHQL_VALIDATION_FAILED'));
    const operation = getOperationAST(document, operationName);
    if (!operation)
      throw withCode(new GraphQLError('operationName must name one operation.'), 'OPERATION_RESOLUTION_FAILURE');
    checkDepthAndCost({ schema, document, operation, variables });
    return { schema, document, operationName, variableValues: variables, contextValue: connection.contextOf(caller) };
  }
}

function asGraphqlError(error: unknown): GraphQLError {
  return error instanceof GraphQLError ? error : new GraphQLError(String(error), { originalError: error as Error });
}

function formatRequestError(error: GraphQLError): GraphQLFormattedError {
  return formatError(error.toJSON(), error);
}

function formatResultError(error: GraphQLError): GraphQLFormattedError {
  const isOfVariable = error.nodes?.[0]?.kind === Kind.VARIABLE_DEFINITION;
  return formatRequestError(isOfVariable ? withCode(error, 'BAD_USER_INPUT') : error);
}
