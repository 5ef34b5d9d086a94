import type { SigError } from "@sig/core";
import type { AbortSource } from "@sig/core/internal";
import { type Call, throwIfAborted } from "../call.js";
import { Failure } from "../failure.js";
import type { Endpoint } from "../http/endpoint.js";
import { jsonMessage } from "../http/message.js";
import type { PoolOptions } from "../http/pool-options.js";
import { type AnswerReader, PooledCall } from "../http/pooled-call.js";
import { Pools } from "../http/pools.js";
import { send } from "../http/send.js";
import type { Trace } from "../http/trace-headers.js";
import { Roster } from "../roster.js";
import { signatureHeaders } from "./signature.js";

const EXCERPT_BYTES = 1024;

/** One signed request. */
export interface Post {
  readonly endpoint: Endpoint;
  readonly keys: readonly Uint8Array[];
  /** Its `webhook-id`. */
  readonly id: string;
  readonly json: string;
  readonly trace: Trace;
  readonly abortSignal?: AbortSource | undefined;
}

/** What the receiver made of a request. */
export interface Answer {
  /** Absent for a 2xx. */
  readonly error: SigError | undefined;
  readonly status: number | undefined;
  readonly latency: number;
  /** The start of the body. It may echo anything that was sent. */
  readonly excerpt: string;
}

/** A dispatcher's HTTP without its breakers, for a sender that keeps the health of its receivers itself. */
export class Poster {
  readonly #pools: Pools;
  readonly #timeout: number;
  readonly #pending = new Roster<Call>();

  constructor(pool: PoolOptions, timeout: number) {
    this.#pools = new Pools({ default: pool });
    this.#timeout = timeout;
  }

  /** It rejects only if the request was stopped on this side, which says nothing about the receiver. */
  async post({ endpoint, keys, id, json, trace, abortSignal }: Post): Promise<Answer> {
    throwIfAborted(abortSignal);
    const message = jsonMessage(json);
    Object.assign(message.headers, signatureHeaders(id, message.body, keys));
    const excerpt = new Excerpt();
    const call = new PooledCall(this.#pools, excerpt);
    const startedAt = performance.now();
    let error: Failure | undefined;
    try {
      await call.run(
        () => send(endpoint, trace, message, call),
        { timeout: this.#timeout, abortSignal },
        this.#pending,
      );
    } catch (thrown) {
      if (!(thrown instanceof Failure) || stoppedHere(thrown, call)) throw thrown;
      error = thrown;
    }
    const latency = performance.now() - startedAt;
    if (call.status !== undefined && !excerpt.complete) await excerpt.completed();
    return { error, status: call.status, latency, excerpt: excerpt.text };
  }

  close(): Promise<void> {
    for (const call of this.#pending.list()) call.stop(new Failure("closed", "closed", "the sender is closed"));
    return this.#pools.close();
  }
}

function stoppedHere({ code }: Failure, { stage }: PooledCall): boolean {
  return code === "aborted" || code === "closed" || (code === "timeout" && stage === "queued");
}

class Excerpt implements AnswerReader {
  complete = false;
  readonly #chunks: Uint8Array[] = [];
  #room = EXCERPT_BYTES;
  #onComplete: (() => void) | undefined;

  get text(): string {
    return this.#chunks.length === 0 ? "" : Buffer.concat(this.#chunks).toString();
  }

  read(chunk: Uint8Array): void {
    if (this.complete) return;
    this.#chunks.push(chunk.subarray(0, this.#room));
    this.#room -= chunk.length;
    if (this.#room <= 0) this.end();
  }

  end(): void {
    this.complete = true;
    this.#onComplete?.();
  }

  completed(): Promise<void> {
    return new Promise((resolve) => {
      this.#onComplete = resolve;
    });
  }
}
