import type { Provider } from '@nestjs/common';
import { LiveFeed } from './live-feed';
import { SocketServer } from './socket-server';
import { UpdatesResolver } from './updates.resolver';

export const LIVE_PROVIDERS: Provider[] = [LiveFeed, SocketServer, UpdatesResolver];
