import 'reflect-metadata';
import { CalculatorPool, KeyFolder, LedgerKeeper, Sandbox } from '@lintel/audit';
import { openDatabase } from '@lintel/database';
import { CannotListen, Health, listen, NEST_LOG, ObservedRecords } from '@lintel/operations';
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
import { drainer } from './operations/drainer';
import { observeRequests } from './operations/observe-requests';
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
  readonly health?: Health;
}

export interface Api {
  readonly url: string;
  readonly app: NestExpressApplication;
  stop(): Promise<void>;
}

export function checkAddress({ host, demo }: Omit<ApiOptions, 'databaseUrl'>): void {
  if (demo && host !== undefined && !LOOPBACK.includes(host)) {
    throw new CannotListen('The demo’s tokens are public, so it listens on loopback only. Leave out --host or --demo.');
  }
}

export async function startApi(options: ApiOptions): Promise<Api> {
  checkAddress(options);
  const { databaseUrl, host = '127.0.0.1', port = DEFAULT_PORT, demo = false, settings = new Settings() } = options;
  const records = new ObservedRecords(await openDatabase(databaseUrl, { entities: ENTITIES }));
  const pool = new CalculatorPool({ threads: 1 }, new Sandbox());
  const keys = KeyFolder.of(options.dataFolder ?? '.lintel', settings.ledgerKeys);
  const keeper = new LedgerKeeper(records, keys, (fault) => new Logger('Ledger').error(fault));
  let app: NestExpressApplication | undefined;
  const { health = new Health() } = options;
  let drain: (() => Promise<void>) | undefined;
  const stop = async (): Promise<void> => {
    health.stopping();
    app?.get(SocketServer).stop();
    await drain?.();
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
      { provide: Health, useValue: health },
      { provide: Settings, useValue: settings },
    ];
    app = await NestFactory.create<NestExpressApplication>(
      { module: ApiModule, providers },
      { logger: NEST_LOG, abortOnError: false, bodyParser: false },
    );
    app.disable('x-powered-by');
    app.set('trust proxy', [...settings.trustedProxies]);
    app.use(observeRequests);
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
    drain = drainer(app.getHttpServer(), settings.drainMs);
    const url = await listen(app.getHttpServer(), host, port);
    health.started(records);
    settings.listeningAt(url);
    return { url, app, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
