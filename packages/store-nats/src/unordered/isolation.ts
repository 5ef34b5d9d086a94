import type { Opened } from "../open.js";

interface Holder {
  readonly expires: number;
  readonly lease: number;
}

/** The right to run the signals that were lost twice. One consumer of a run has it at a time, while the others go on. */
export class Isolation {
  readonly #store: Opened;
  readonly #key: string;
  readonly #lease: number;
  #held: { readonly revision: number; readonly since: number } | undefined;

  constructor(store: Opened, run: string, lease: number) {
    this.#store = store;
    this.#key = `isolation.${run}.holder`;
    this.#lease = lease;
  }

  /** Takes it or renews it. Resolves to whether this consumer has it. */
  async acquire(): Promise<boolean> {
    const { bucket, clock } = this.#store;
    const since = performance.now();
    if (this.#held && since - this.#held.since < this.#lease / 4) return true;
    const [entry, now] = await Promise.all([bucket.read<Holder>(this.#key), clock.now()]);
    // More than two leases ahead, it dates from a clock that was wrong.
    const live = entry && entry.value.expires > now && entry.value.expires <= now + 2 * entry.value.lease;
    const holder: Holder = { expires: now + this.#lease, lease: this.#lease };
    const free = !live || entry.revision === this.#held?.revision;
    const revision = free ? await bucket.swap(this.#key, entry?.revision ?? 0, holder) : undefined;
    this.#held = revision === undefined ? undefined : { revision, since };
    return revision !== undefined;
  }

  async release(): Promise<void> {
    if (this.#held) await this.#store.bucket.delete(this.#held.revision);
    this.#held = undefined;
  }
}
