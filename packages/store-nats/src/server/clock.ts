import type { Bucket } from "./bucket.js";

const KEY = "clock";
const TRUSTED_FOR = 60_000;

/** The server's clock, which all processes can agree on. It is read off the timestamp of a message written for that. */
export class Clock {
  readonly #bucket: Bucket;
  #offset: Promise<number> | undefined;
  #measuredAt = 0;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  /** In whole milliseconds since 1970. */
  async now(): Promise<number> {
    if (this.#offset === undefined || Math.abs(Date.now() - this.#measuredAt) > TRUSTED_FOR) {
      this.#measuredAt = Date.now();
      this.#offset = this.#measure().catch((error: unknown) => {
        this.#offset = undefined;
        throw error;
      });
    }
    return (await this.#offset) + Date.now();
  }

  /** A time that the server's clock has shown during this call, whatever this machine's has done. */
  async read(): Promise<number> {
    await this.#bucket.write(KEY, null);
    return (await this.#bucket.last(KEY))?.time.getTime() ?? Date.now();
  }

  /** The smallest correction that fits, so that a slow round trip does not put a good clock wrong. */
  async #measure(): Promise<number> {
    const before = Date.now();
    const stamp = await this.read();
    return stamp - Math.min(Math.max(stamp, before), Date.now());
  }
}
