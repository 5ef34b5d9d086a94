import type { Directory, Failing, StoredEndpoint } from "../endpoints/directory.js";
import { isFree } from "../endpoints/health.js";

/** Beside the request itself, a turn covers reading its answer and storing the result. */
const MARGIN = 5000;

/** Gives a failing endpoint one request at a time over all processes, and all of them a part of this process's slots. */
export class Turns {
  readonly #directory: Directory;
  readonly #limit: number;
  readonly #length: number;
  readonly #taken = new Set<string>();

  constructor(directory: Directory, limit: number, timeout: number) {
    this.#directory = directory;
    this.#limit = limit;
    this.#length = timeout + MARGIN;
  }

  /** Resolves to whether the caller may send. If so, it has to store the result, which ends the turn, and `leave`. */
  async take(endpoint: StoredEndpoint, failing: Failing): Promise<boolean> {
    const { id } = endpoint;
    if (!isFree(failing, Date.now()) || this.#taken.has(id) || this.#taken.size >= this.#limit) return false;
    this.#taken.add(id);
    let [won, stored] = [false, false];
    try {
      const result = await this.#directory.change(endpoint, (latest) => {
        const now = Date.now();
        // The caller will send with what it has read.
        won = latest.sealed === endpoint.sealed && !latest.disabled && isFree(latest.failing ?? failing, now);
        return won && latest.failing
          ? { ...latest, failing: { ...latest.failing, busyUntil: now + this.#length } }
          : latest;
      });
      stored = result !== undefined;
      return won && stored;
    } finally {
      if (!(won && stored)) this.#taken.delete(id);
    }
  }

  /** Ends a turn that has no result. If that fails too, the turn runs out by itself. */
  async giveBack(endpoint: StoredEndpoint): Promise<void> {
    const free = (latest: StoredEndpoint): StoredEndpoint =>
      latest.failing ? { ...latest, failing: { ...latest.failing, busyUntil: 0 } } : latest;
    await this.#directory.change(endpoint, free).catch(() => {});
  }

  leave({ id }: StoredEndpoint): void {
    this.#taken.delete(id);
  }
}
