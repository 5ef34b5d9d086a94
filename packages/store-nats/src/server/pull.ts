import type { Msg } from "@nats-io/transport-node";

/** The most that one pull asks for. A server drops a client that has 64 MB waiting to be sent. */
const PULL_BYTES = 8 * 1024 * 1024;

/** What a delivery may take beyond `max_payload`: its subject and the one to answer on. */
const SUBJECTS = 4096;
/** For so long after a connection is lost, pulls are small, since the server may have dropped it for its `max_pending`. */
const CAUTION = 60_000;

/** How much a pull may ask for on one connection. */
export class PullLimits {
  #batch = Number.POSITIVE_INFINITY;
  #cautiousUntil = 0;

  /** A pull for fewer bytes than the next message has would never get it. */
  fit(batch: number, maxPayload: number): { readonly batch: number; readonly max_bytes: number } {
    const bytes = performance.now() < this.#cautiousUntil ? 0 : PULL_BYTES;
    return { batch: Math.min(batch, this.#batch), max_bytes: Math.max(bytes, maxPayload + SUBJECTS) };
  }

  /** Takes note of a status that ended a pull. Returns whether it told the `max_request_batch`. */
  learn(status: string): boolean {
    const limit = /^Exceeded MaxRequestBatch of (\d+)/.exec(status)?.[1];
    if (limit !== undefined) this.#batch = Math.min(this.#batch, Number(limit));
    return limit !== undefined;
  }

  connectionLost(): void {
    this.#cautiousUntil = performance.now() + CAUTION;
  }
}

export function pullSubject(stream: string, consumer: string): string {
  return `$JS.API.CONSUMER.MSG.NEXT.${stream}.${consumer}`;
}

export function nanoseconds(milliseconds: number): number {
  return Math.ceil(milliseconds) * 1_000_000;
}

/** A message that a consumer has delivered, with what its acknowledgement subject says. */
export interface Pulled {
  readonly message: Msg;
  readonly reply: string;
  /** Its sequence number in the stream. */
  readonly seq: number;
  /** How many times this message has been delivered, from 1. */
  readonly count: number;
  /** How many deliveries the consumer has made, to anyone, with this one. */
  readonly serial: number;
}

/** Returns `undefined` for a status, which the server sends on the same subscription. */
export function readPulled(message: Msg): Pulled | undefined {
  const { reply } = message;
  if (!reply) return undefined;
  const tokens = reply.split(".");
  // `$JS.ACK.stream.consumer.count.seq.serial.time.pending`. Newer servers may put two more tokens after `ACK`.
  const at = tokens.length === 9 ? 4 : 6;
  return { message, reply, count: Number(tokens[at]), seq: Number(tokens[at + 1]), serial: Number(tokens[at + 2]) };
}
