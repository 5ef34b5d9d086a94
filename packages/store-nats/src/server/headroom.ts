import type { StreamInfo } from "@nats-io/jetstream";
import { refused } from "./failure.js";

/** The share of a stream that is kept free. */
const MARGIN = 0.1;
/** So many processes can each use up an allowance unseen by the others, and still stay within the margin. */
const PROCESSES = 64;

/**
 * Keeps a stream away from its `max_bytes`. Before 2.10.5, the server leaves a message's subject and framing out when it
 * asks whether it fits, and then drops the oldest message to make room for them.
 */
export class Headroom {
  readonly #info: () => Promise<StreamInfo>;
  /** How many more bytes may be sent without looking at the stream. */
  #allowance = 0;
  #unconfirmed = 0;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(info: () => Promise<StreamInfo>) {
    this.#info = info;
  }

  /** Calls `send` if `size` bytes fit. Calls are made in the order in which they were asked for. */
  admit<Value>(size: number, send: () => Promise<Value>): Promise<Value> {
    const reserved = this.#turn.then(() => this.#reserve(size));
    this.#turn = reserved.catch(() => {});
    return reserved.then(() =>
      send().finally(() => {
        this.#unconfirmed -= size;
      }),
    );
  }

  async #reserve(size: number): Promise<void> {
    if (size > this.#allowance) {
      const unconfirmed = this.#unconfirmed;
      const { config, state } = await this.#info();
      const limit = config.max_bytes > 0 ? config.max_bytes : Number.POSITIVE_INFINITY;
      const room = limit * (1 - MARGIN) - state.bytes - unconfirmed;
      if (size > room) throw refused(`the stream ${config.name}`, "maximum bytes exceeded");
      this.#allowance = Math.min(room, Math.max((limit * MARGIN) / PROCESSES, size));
    }
    this.#allowance -= size;
    this.#unconfirmed += size;
  }
}
