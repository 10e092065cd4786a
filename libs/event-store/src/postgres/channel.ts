import type { Pool } from 'pg';
import { Alarm } from '../alarm';

const RECONNECT_MS = 250;
const QUIET_MS = 10;

/** A PostgreSQL notification channel, used only to wake or inform others: a signal or a note may be lost. */
export class Channel {
  private readonly listeners = new Set<(note?: string) => void>();
  private readonly alarm = new Alarm();
  private listening: Promise<void> | undefined;
  private sending: Promise<void> | undefined;
  private unsent = false;
  private closed = false;

  constructor(
    private readonly pool: Pool,
    private readonly name: string,
  ) {}

  /**
   * Call it after the commit. NOTIFY inside a transaction takes a server-wide lock until the commit is on disk, which
   * would make writers queue. Signals that come close together are sent as one.
   */
  signal(): void {
    this.unsent = true;
    this.sending ??= this.send();
  }

  /** A signal that carries a short text. */
  async post(note: string): Promise<void> {
    await this.pool.query('SELECT pg_notify($1, $2)', [this.name, note]).catch(pollingCoversIt);
  }

  /** From the first call until `close`, this holds one connection of the pool. */
  listen(listener: (note?: string) => void): () => void {
    this.listeners.add(listener);
    this.listening ??= this.keepListening();
    return () => this.listeners.delete(listener);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.alarm.ring();
    await Promise.all([this.listening, this.sending]);
  }

  private async send(): Promise<void> {
    while (this.unsent) {
      this.unsent = false;
      await this.pool.query(`NOTIFY ${this.name}`).catch(pollingCoversIt);
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    }
    this.sending = undefined;
  }

  private async keepListening(): Promise<void> {
    while (!this.closed) {
      await this.listenUntilLost().catch(pollingCoversIt);
      if (!this.closed) await this.alarm.sleep(RECONNECT_MS);
    }
  }

  private async listenUntilLost(): Promise<void> {
    const client = await this.pool.connect();
    const wakeAll = (note?: string): void => this.listeners.forEach((listener) => listener(note));
    try {
      client.on('error', () => this.alarm.ring()).on('notification', ({ payload }) => wakeAll(payload));
      await client.query(`LISTEN ${this.name}`);
      // Signals sent while nobody listened are gone.
      wakeAll();
      if (!this.closed) await this.alarm.sleep();
    } finally {
      client.release(true);
    }
  }
}

function pollingCoversIt(): void {}
