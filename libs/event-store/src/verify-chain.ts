import type { SealedEvent, StreamHead, WithheldEvent } from './events';
import { eventHashOf, payloadHashOf } from './hashes';

export type ChainFault = {
  readonly stream: string;
  readonly version: number;
  readonly problem: 'payload-altered' | 'envelope-altered' | 'out-of-sequence' | 'link-broken';
};

/**
 * Checks one stream's events, from its start or from a trusted head. Empty when the chain holds.
 * A tail that was cut off, or a stream rewritten with all its hashes, shows only against a hash kept elsewhere.
 */
export function verifyChain(events: Iterable<SealedEvent | WithheldEvent>, after?: StreamHead): ChainFault[] {
  const faults: ChainFault[] = [];
  let head = after;
  for (const event of events) {
    const report = (problem: ChainFault['problem']): void => {
      faults.push({ stream: event.stream, version: event.version, problem });
    };
    if (event.version !== (head?.version ?? 0) + 1) report('out-of-sequence');
    else if (event.previousHash !== (head?.hash ?? null)) report('link-broken');
    if (eventHashOf(event) !== event.hash) report('envelope-altered');
    if (!payloadHolds(event)) report('payload-altered');
    head = event;
  }
  return faults;
}

function payloadHolds(event: WithheldEvent & Partial<SealedEvent>): boolean {
  if (event.payloadJson === undefined) return true;
  // The fixed length keeps bytes from moving between the payload and the salt.
  return event.salt?.length === 32 && payloadHashOf(event.salt, event.payloadJson) === event.payloadHash;
}

/** Drops the payload and its salt. */
export function withholdPayload(event: SealedEvent & Partial<{ position: unknown; payload: unknown }>): WithheldEvent {
  const { salt, payloadJson, payload, position, ...withheld } = event;
  return withheld;
}
