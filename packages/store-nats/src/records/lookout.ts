import type { Outlook } from "@sig/bus/internal";
import type { Opened } from "../open.js";
import type { Entries } from "./entries.js";
import type { Foresight } from "./foresight.js";

const NOTICE = "schedules";
const POLL = 1000;
/** A store with no stream of schedules is asked for it at one poll in this many, in case a notice was lost. */
const SELDOM = 60;
/** The least time between two notices. */
const PACE = 5;

/** Learns of the schedules that other processes write, and tells them of those that their next poll would be late for. */
export class Lookout {
  readonly #store: Opened;
  readonly #entries: Entries;
  readonly #foresight: Foresight;
  #stop: (() => void) | undefined;
  #announcing = false;

  constructor(store: Opened, entries: Entries, foresight: Foresight) {
    this.#store = store;
    this.#entries = entries;
    this.#foresight = foresight;
  }

  start(tell: (outlook: Outlook) => void): void {
    if (this.#stop !== undefined) return;
    let polls = 0;
    let state: "resting" | "looking" | "behind" = "resting";
    const look = async (): Promise<void> => {
      const busy = state !== "resting";
      state = busy ? "behind" : "looking";
      if (busy) return;
      // The next poll tries again, and the consumers report a failure of the store.
      await this.#look(tell).catch(() => {
        polls = -1;
      });
      const again = state !== "looking";
      state = "resting";
      if (again) await look();
    };
    const timer = setInterval(() => (++polls % SELDOM === 0 || this.#entries.exists) && look(), POLL).unref();
    const deafen = this.#store.notices.onChanged(NOTICE, look);
    this.#stop = (): void => {
      clearInterval(timer);
      deafen();
    };
    void look();
  }

  readonly stop = (): void => this.#stop?.();

  /** A schedule has been written that is due in `wait` milliseconds. */
  announce(wait: number): void {
    if (wait > 2 * POLL || this.#announcing) return;
    this.#announcing = true;
    setTimeout(() => {
      this.#announcing = false;
      void this.notify();
    }, PACE).unref();
  }

  notify(): Promise<void> {
    return this.#store.notices.changed(NOTICE);
  }

  async #look(tell: (outlook: Outlook) => void): Promise<void> {
    if (!this.#entries.exists) await this.#entries.head();
    if (!this.#entries.exists) return;
    const { clock } = this.#store;
    await this.#foresight.refresh(await clock.now());
    tell(this.#foresight.outlook(await clock.now()));
  }
}
