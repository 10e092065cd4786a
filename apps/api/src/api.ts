import 'reflect-metadata';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { CalculatorPool, KeyFolder, LedgerKeeper, Sandbox } from '@lintel/audit';
import { openDatabase } from '@lintel/database';
import { ENTITIES, Records, startProjections } from '@lintel/read-models';
import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { json } from 'express';
import { Accounts } from './access/accounts';
import { authentication } from './access/caller';
import { ApiModule } from './api.module';
import { Demo } from './demo/demo';
import { requestErrors } from './graphql/errors';
import { DecisionEvidence } from './ledger/decision-evidence';
import { querySize, rateLimiting } from './limits/http-limits';
import { LIMITS } from './limits/limits';
import { RateLimits } from './limits/rate-limits';
import { LiveFeed } from './live/live-feed';
import { SocketServer } from './live/socket-server';
import { Notifier } from './notifications/notifier';
import { Outbox } from './notifications/outbox';
import { Settings } from './settings';
import { webApp } from './web-app';

const DEFAULT_PORT = 4000;
const LOOPBACK = ['127.0.0.1', '::1', 'localhost'];

export interface ApiOptions {
  readonly databaseUrl: string;
  readonly host?: string;
  readonly port?: number;
  /** Loads the demo, which needs a running engine, and accepts its tokens. */
  readonly demo?: boolean;
  /** Holds the ledger's key, unless a setting names another folder. `.lintel` unless given. */
  readonly dataFolder?: string;
  /** From the process's environment unless given. */
  readonly settings?: Settings;
}

export interface Api {
  readonly url: string;
  readonly app: NestExpressApplication;
  stop(): Promise<void>;
}

/** The address asked for cannot be used. The message says what to do. */
export class CannotListen extends Error {
  override readonly name = 'CannotListen';
}

export function checkAddress({ host, demo }: Omit<ApiOptions, 'databaseUrl'>): void {
  if (demo && host !== undefined && !LOOPBACK.includes(host)) {
    throw new CannotListen('The demo’s tokens are public, so it listens on loopback only. Leave out --host or --demo.');
  }
}

export async function startApi(options: ApiOptions): Promise<Api> {
  checkAddress(options);
  const { databaseUrl, host = '127.0.0.1', port = DEFAULT_PORT, demo = false, settings = new Settings() } = options;
  const records = new Records(await openDatabase(databaseUrl, { entities: ENTITIES }));
  const pool = new CalculatorPool({ threads: 1 }, new Sandbox());
  const keys = KeyFolder.of(options.dataFolder ?? '.lintel', settings.ledgerKeys);
  const keeper = new LedgerKeeper(records, keys, (fault) => new Logger('Ledger').error(fault));
  let app: NestExpressApplication | undefined;
  const stop = async (): Promise<void> => {
    app?.get(SocketServer).stop();
    await Promise.all([app?.get(LiveFeed).stop(), app?.get(Outbox).stop(), app?.close()]);
    await keeper.stop();
    await pool.close();
    await records.close();
  };

  try {
    const providers = [
      { provide: Records, useValue: records },
      { provide: CalculatorPool, useValue: pool },
      { provide: LedgerKeeper, useValue: keeper },
      { provide: KeyFolder, useValue: keys },
      { provide: Settings, useValue: settings },
    ];
    app = await NestFactory.create<NestExpressApplication>(
      { module: ApiModule, providers },
      { logger: ['warn', 'error'], abortOnError: false, bodyParser: false },
    );
    app.disable('x-powered-by');
    app.set('trust proxy', [...settings.trustedProxies]);
    app.use(webApp());
    app.use(rateLimiting(app.get(Accounts), app.get(RateLimits)));
    // Other routes parse their own bodies.
    app.use('/graphql', authentication(app.get(Accounts)), json({ limit: LIMITS.bodyBytes }), querySize);
    app.use(requestErrors);
    await app.init();
    await startProjections(records);
    await keeper.start();
    await app.get(DecisionEvidence).start();
    if (demo) await app.get(Demo).load();
    await app.get(LiveFeed).start();
    await app.get(Notifier).start();
    app.get(SocketServer).attach(app.getHttpServer());
    const url = await listen(app, host, port);
    settings.listeningAt(url);
    return { url, app, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function listen(app: NestExpressApplication, host: string, port: number): Promise<string> {
  const server = app.getHttpServer();
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : code;
    throw new CannotListen(`Cannot listen on ${host}, port ${port}: ${cause}. Choose another port or host.`);
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
