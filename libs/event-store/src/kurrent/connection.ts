import { ErrorType, KurrentDBClient } from '@kurrent/kurrentdb-client';
import type { AppendStreamState, EventData, ReadAllOptions, ReadStreamOptions } from '@kurrent/kurrentdb-client';
import type { RecordedEvent as KurrentRecord, ResolvedEvent } from '@kurrent/kurrentdb-client';
import { InvalidAppend, StoreMisconfigured, StoreUnavailable } from '../errors';

// The client sets no deadline of its own on a read, nor on the call that carries batch appends.
const PATIENCE_MS = 20_000;
// A follower may not have an acknowledged append yet.
const ON_LEADER = { requiresLeader: true };
// Once 16 messages wait on the batch call, the client queues further ones, and if the connection then breaks it rejects
// promises that nobody can catch, which would end the process.
const APPENDS_AT_ONCE = 8;

/** The client, with a time limit on every call and its errors turned into ours. */
export class Connection {
  private client: KurrentDBClient | undefined;
  private appending = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly url: string) {
    this.client = this.createClient();
  }

  /** False if the stream is not in that state. Sending the same events for the same state again stores nothing. */
  async append(stream: string, streamState: AppendStreamState, events: EventData[]): Promise<boolean> {
    if (this.appending < APPENDS_AT_ONCE) this.appending++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    return this.call(async (client) => {
      try {
        return (await client.appendToStream(stream, events, { streamState, ...ON_LEADER })).success;
      } catch (error) {
        if (typeOf(error) === ErrorType.WRONG_EXPECTED_VERSION) return false;
        throw error;
      }
    }).finally(() => {
      const next = this.waiting.shift();
      if (next) next();
      else this.appending--;
    });
  }

  readStream(stream: string, options: ReadStreamOptions): Promise<KurrentRecord[]> {
    return this.call((client) => collect(client.readStream(stream, { ...options, ...ON_LEADER })));
  }

  readAll(options: ReadAllOptions): Promise<KurrentRecord[]> {
    return this.call((client) => collect(client.readAll({ ...options, ...ON_LEADER })));
  }

  async close(): Promise<void> {
    await this.client?.dispose();
  }

  private createClient(): KurrentDBClient {
    try {
      return KurrentDBClient.connectionString(this.url);
    } catch {
      // The client's own message may quote the password.
      throw new StoreMisconfigured(
        'KURRENTDB_URL must look like kurrentdb://USER:PASSWORD@HOST:2113, and any certificate file that it names must exist.',
      );
    }
  }

  private async call<Value>(work: (client: KurrentDBClient) => Promise<Value>): Promise<Value> {
    const client = (this.client ??= this.createClient());
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${PATIENCE_MS / 1000} seconds`)), PATIENCE_MS);
    });
    try {
      return await Promise.race([work(client), late]);
    } catch (error) {
      const explained = explain(error);
      // A client can keep a failed discovery or a silent connection for good, so the next call gets a new one.
      if (explained instanceof StoreUnavailable && this.client === client) {
        this.client = undefined;
        void client.dispose();
      }
      throw explained;
    } finally {
      clearTimeout(timer);
    }
  }
}

async function collect(resolved: AsyncIterable<ResolvedEvent>): Promise<KurrentRecord[]> {
  const records: KurrentRecord[] = [];
  try {
    for await (const { event } of resolved) if (event) records.push(event);
  } catch (error) {
    if (typeOf(error) !== ErrorType.STREAM_NOT_FOUND) throw error;
  }
  return records;
}

function typeOf(error: unknown): unknown {
  return (Object(error) as { type?: unknown }).type;
}

function explain(cause: unknown): Error {
  switch (typeOf(cause)) {
    case ErrorType.MAXIMUM_APPEND_SIZE_EXCEEDED:
    case ErrorType.APPEND_RECORD_SIZE_EXCEEDED:
    case ErrorType.TRANSACTION_MAX_SIZE_EXCEEDED:
      return new InvalidAppend("The events are larger than KurrentDB takes. Raise the server's MaxAppendSize.");
    case ErrorType.ACCESS_DENIED:
      return new StoreMisconfigured('KurrentDB denies access. The user in KURRENTDB_URL must write, and read $all.');
    case ErrorType.STREAM_DELETED:
      return new Error("One of Lintel's streams was deleted in KurrentDB. Restore from a backup.", { cause });
    default: {
      // Reads report most failures of the connection as unknown errors.
      const { message } = Object(cause) as { message?: string };
      const advice = 'Check KURRENTDB_URL, and that the server is running.';
      return new StoreUnavailable(`Cannot reach KurrentDB: ${message || 'no reason given'}. ${advice}`, { cause });
    }
  }
}
