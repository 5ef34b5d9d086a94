import { messageOf } from "@sig/core/internal";
import type { Dispatcher } from "undici";
import { Failure } from "../failure.js";
import type { Connection } from "./connection.js";
import type { OriginPool } from "./origin-pool.js";
import type { PooledCall } from "./pooled-call.js";
import { statusFailure } from "./status.js";

// The status decides. The body is read, and thrown away, only so that the connection can be used again.
const MAX_BODY_BYTES = 64 * 1024;
const MAX_BODY_TIME = 1000;

const RESETS: ReadonlySet<unknown> = new Set(["ECONNRESET", "EPIPE", "UND_ERR_SOCKET"]);

/** A kept-alive connection was broken before a byte of the answer came, as when a balancer has forgotten it. */
export class StaleConnection extends Failure {}

/** One request and its answer. However it ends, the connection goes back to its pool or is destroyed. */
export class Exchange implements Dispatcher.DispatchHandler {
  /** Settles as soon as the status is known. */
  readonly outcome: Promise<void>;
  readonly #call: PooledCall;
  readonly #pool: OriginPool;
  readonly #receiveTimeout: number | undefined;
  #connection: Connection | undefined;
  #settle: ((error?: Failure) => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #bodyBytes = 0;

  constructor(call: PooledCall, pool: OriginPool, connection: Connection, receiveTimeout: number | undefined) {
    this.#call = call;
    this.#pool = pool;
    this.#connection = connection;
    this.#receiveTimeout = receiveTimeout;
    this.outcome = new Promise((resolve, reject) => {
      this.#settle = (error) => (error ? reject(error) : resolve());
    });
    // Most answers are complete by the time this runs, and need no timer.
    const limitBodyTime = (): void => {
      if (this.#connection) this.#timer = setTimeout(() => this.cut(), MAX_BODY_TIME);
    };
    this.outcome.then(limitBodyTime, limitBodyTime);
  }

  /** Drops the connection. `error` is the outcome, unless there is one already. */
  cut(error?: Failure): void {
    // Those that have lain idle for longer have probably been forgotten as well.
    if (this.#connection?.maybeStale) this.#pool.discardIdle(this.#connection.sentAt);
    this.#settle?.(error);
    const connection = this.#end();
    // undici may be in the middle of a callback, where it does not expect its client to be destroyed.
    if (connection) queueMicrotask(() => this.#pool.discard(connection));
  }

  onRequestStart(): void {
    this.#call.stage = "sent";
    this.#connection?.beginRequest();
    const timeout = this.#receiveTimeout;
    if (timeout === undefined || this.#timer || !this.#connection) return;
    this.#timer = setTimeout(() => {
      this.cut(new Failure("timeout", "receive_timeout", `no answer within ${timeout} ms`, { details: { timeout } }));
    }, timeout);
  }

  onResponseStart(_: unknown, status: number, headers: Record<string, string | string[] | undefined>): void {
    if (status < 200) return;
    clearTimeout(this.#timer);
    this.#call.status = status;
    this.#settle?.(status < 300 ? undefined : statusFailure(status, headers["retry-after"]));
  }

  onResponseData(_: unknown, chunk: Uint8Array): void {
    this.#call.reader?.read(chunk);
    this.#bodyBytes += chunk.length;
    if (this.#bodyBytes > MAX_BODY_BYTES) this.cut();
  }

  onResponseEnd(): void {
    const connection = this.#end();
    if (connection) this.#pool.release(connection);
  }

  onResponseError(_: unknown, error: Error): void {
    if (!this.#connection) return;
    this.cut(error instanceof Failure ? error : networkFailure(error, this.#connection.maybeStale));
  }

  #end(): Connection | undefined {
    clearTimeout(this.#timer);
    const connection = this.#connection;
    this.#connection = undefined;
    if (connection && this.#call.status !== undefined) this.#call.reader?.end();
    return connection;
  }
}

/** It is not kept as the cause, since a parser's error carries the bytes that the receiver sent. */
function networkFailure(error: Error & { code?: unknown }, maybeStale: boolean): Failure {
  const Kind = maybeStale && RESETS.has(error.code) ? StaleConnection : Failure;
  return new Kind("dispatch_failed", "network", messageOf(error).trim(), {
    details: { networkCode: typeof error.code === "string" ? error.code : error.name },
  });
}
