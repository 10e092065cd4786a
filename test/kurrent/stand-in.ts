import { Metadata, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { ServerFeaturesService } from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/serverfeatures_grpc_pb';
import {
  SupportedMethod,
  SupportedMethods,
} from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/serverfeatures_pb';
import * as shared from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/shared_pb';
import { Status } from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/status_pb';
import { StreamsService } from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/streams_grpc_pb';
import {
  AppendResp,
  BatchAppendResp,
  ReadResp,
} from '@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/streams_pb';
import { Any } from 'google-protobuf/google/protobuf/any_pb';
import { type Entry, type Expected, Log, type Proposed } from './log';

const nameIn = (options: any) => Buffer.from(options.getStreamIdentifier().getStreamName_asU8()).toString();
const identifier = (name: string) => new shared.StreamIdentifier().setStreamName(Buffer.from(name));
const expectedIn = (options: any, revision: string): Expected =>
  options.hasAny() ? 'any' : options.hasNoStream() ? -1 : Number(revision);
const at = <T extends { setCommitPosition(value: string): any }>(message: T, { position }: Entry): T =>
  message.setCommitPosition(`${position}`).setPreparePosition(`${position}`);

function proposedIn(message: any): Proposed {
  const [type, contentType] = ['type', 'content-type'].map((key) => message.getMetadataMap().get(key));
  const [data, metadata] = [message.getData_asU8(), message.getCustomMetadata_asU8()];
  return { id: message.getId().getString(), type, contentType, data, metadata };
}

function responseOf(entry: Entry) {
  const event = at(new ReadResp.ReadEvent.RecordedEvent(), entry)
    .setId(new shared.UUID().setString(entry.id))
    .setStreamIdentifier(identifier(entry.stream))
    .setStreamRevision(`${entry.revision}`)
    .setData(entry.data)
    .setCustomMetadata(entry.metadata);
  event.getMetadataMap().set('type', entry.type).set('content-type', entry.contentType).set('created', '0');
  return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(event).setCommitPosition(`${entry.position}`));
}

/** As much of KurrentDB's gRPC interface as Lintel uses, in memory, for the real client to talk to. */
export class StandIn {
  readonly log = new Log();
  readonly calls = { append: 0, batchAppend: 0 };
  /** Fails the next append. A `delayed` one is stored only when `deliver` is called. */
  fault: 'answer-lost' | 'delayed' | undefined;
  deliver: () => unknown = () => undefined;
  /** Called once, when the next append begins to arrive. */
  onFirstBytes: (() => void) | undefined;
  private server!: Server;
  private port = 0;

  constructor(private readonly offersBatchAppend = true) {}

  get url() {
    return `kurrentdb://127.0.0.1:${this.port}?tls=false`;
  }

  /** After `stop`, it comes back on the same port with the same events. */
  async start() {
    this.server = new Server({ 'grpc.max_receive_message_length': -1 });
    const { read, append, batchAppend } = this;
    this.server.addService(StreamsService as any, { read, append, batchAppend });
    const batch = new SupportedMethod()
      .setServiceName('event_store.client.streams.streams')
      .setMethodName('batchappend');
    const methods = new SupportedMethods()
      .setEventStoreServerVersion('25.0.0')
      .setMethodsList(this.offersBatchAppend ? [batch] : []);
    this.server.addService(ServerFeaturesService as any, {
      getSupportedMethods: (_: any, answer: any) => answer(null, methods),
    });
    this.port = await new Promise((resolve, reject) =>
      this.server.bindAsync(`127.0.0.1:${this.port}`, ServerCredentials.createInsecure(), (error, port) =>
        error ? reject(error) : resolve(port),
      ),
    );
    return this;
  }

  stop() {
    this.server.forceShutdown();
  }

  private notice() {
    this.onFirstBytes?.();
    this.onFirstBytes = undefined;
  }

  private store(stream: string, expected: Expected, events: Proposed[]) {
    const { fault } = this;
    const append = () => this.log.append(stream, expected, events);
    this.fault = undefined;
    if (!fault) return append();
    if (fault === 'delayed') this.deliver = append;
    else append();
    return 'unavailable';
  }

  private readonly read = (call: any) => {
    const options = call.request.getOptions();
    const backwards = options.getReadDirection() === 1;
    let entries: Entry[] | undefined;
    if (options.hasStream()) {
      const from = options.getStream();
      entries = this.log.streams.get(nameIn(from))?.slice(Number(from.getRevision()));
      if (!entries)
        call.write(
          new ReadResp().setStreamNotFound(
            new ReadResp.StreamNotFound().setStreamIdentifier(from.getStreamIdentifier()),
          ),
        );
    } else {
      const from = BigInt(options.getAll().getPosition()?.getCommitPosition() ?? 0);
      const prefixes: string[] = options.getFilter()?.getStreamIdentifier()?.getPrefixList() ?? [''];
      entries = this.log.all.filter(
        ({ stream, position }) => position >= from && prefixes.some((prefix) => stream.startsWith(prefix)),
      );
    }
    if (backwards) entries?.reverse();
    for (const entry of entries?.slice(0, Number(options.getCount())) ?? []) call.write(responseOf(entry));
    call.end();
  };

  private readonly append = (call: any, answer: any) => {
    const requests: any[] = [];
    this.notice();
    call.on('data', (request: any) => requests.push(request));
    call.on('end', () => {
      if (call.cancelled || requests.length < 2) return;
      this.calls.append++;
      const options = requests.shift().getOptions();
      const events = requests.map((request) => proposedIn(request.getProposedMessage()));
      const result = this.store(nameIn(options), expectedIn(options, options.getRevision()), events);
      if (result === 'unavailable') return answer({ code: status.UNAVAILABLE, details: 'Gone' });
      if (result === 'wrong-version')
        return answer(null, new AppendResp().setWrongExpectedVersion(new AppendResp.WrongExpectedVersion()));
      if (result === 'too-large') {
        const metadata = new Metadata();
        metadata.set('exception', 'maximum-append-size-exceeded');
        metadata.set('maximum-append-size', `${this.log.maxAppendBytes}`);
        return answer({ code: status.INVALID_ARGUMENT, details: 'Too large', metadata });
      }
      const success = new AppendResp.Success().setCurrentRevision(`${result.revision}`);
      answer(null, new AppendResp().setSuccess(success.setPosition(at(new AppendResp.Position(), result))));
    });
  };

  private readonly batchAppend = (call: any) => {
    const open = new Map<string, any[]>();
    call.on('end', () => call.end());
    call.on('data', (request: any) => {
      this.notice();
      const id = request.getCorrelationId().getString();
      const parts = [...(open.get(id) ?? []), request];
      if (!request.getIsFinal()) return void open.set(id, parts);
      open.delete(id);
      this.calls.batchAppend++;
      const options = parts[0].getOptions();
      const events = parts.flatMap((part) => part.getProposedMessagesList().map(proposedIn));
      const result = this.store(nameIn(options), expectedIn(options, options.getStreamPosition()), events);
      if (result === 'unavailable') return void call.emit('error', { code: status.UNAVAILABLE, details: 'Gone' });
      const response = new BatchAppendResp()
        .setCorrelationId(request.getCorrelationId())
        .setStreamIdentifier(options.getStreamIdentifier());
      if (typeof result === 'string') {
        const type = result === 'too-large' ? 'MaximumAppendSizeExceeded' : 'WrongExpectedVersion';
        const details = new Any();
        details.pack(new shared[type]().serializeBinary(), `event_store.client.${type}`);
        response.setError(new Status().setDetails(details));
      } else {
        const success = new BatchAppendResp.Success().setCurrentRevision(`${result.revision}`);
        response.setSuccess(success.setPosition(at(new shared.AllStreamPosition(), result)));
      }
      call.write(response);
    });
  };
}

/** The server that the tests were given, if any. Each test makes a history of its own there, and leaves it behind. */
export const REAL_SERVER = process.env.LINTEL_TEST_KURRENTDB_URL || undefined;
