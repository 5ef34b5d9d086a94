import type { Bucket } from "./bucket.js";

const KEY = "clock";
const TRUSTED_FOR = 60_000;
/** The date has moved by this much against the steady clock: it was set, or the machine has slept. */
const JUMP = 1000;

/**
 * The server's clock, which all processes can agree on. It is read off the timestamp of a message written for that, and
 * carried on by this machine's steady clock, so its date does not matter.
 */
export class Clock {
  readonly #bucket: Bucket;
  #offset: Promise<number> | undefined;
  #measured = { at: 0, lead: 0 };

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  /** In whole milliseconds since 1970. */
  async now(): Promise<number> {
    const at = performance.now();
    const lead = Date.now() - at;
    const stale = at - this.#measured.at > TRUSTED_FOR || Math.abs(lead - this.#measured.lead) > JUMP;
    if (this.#offset === undefined || stale) {
      this.#measured = { at, lead };
      this.#offset = this.#measure(lead).catch((error: unknown) => {
        this.#offset = undefined;
        throw error;
      });
    }
    return Math.floor((await this.#offset) + performance.now());
  }

  /** A time that the server's clock has shown during this call, whatever this machine's has done. */
  async read(): Promise<number> {
    await this.#bucket.write(KEY, null);
    return (await this.#bucket.last(KEY))?.time.getTime() ?? Date.now();
  }

  /** Telling the time takes a write. For what must work without, as in a store that is full, this machine's will do. */
  nowOrLocal(): Promise<number> {
    return this.now().catch(() => Date.now());
  }

  /** The nearest to this machine's `lead` that fits, so that a slow round trip does not put a good clock wrong. */
  async #measure(lead: number): Promise<number> {
    const before = performance.now();
    const stamp = await this.read();
    return Math.min(Math.max(lead, stamp - performance.now()), stamp + 1 - before);
  }
}
