import { messageOf } from "@sig/core/internal";
import type { Events } from "./events.js";

/** The most causes that one outage reports. */
const MAX_CAUSES = 8;

/** Reports a run of failures of the store once for each cause, so that a new one does not hide behind the first. */
export class Outage {
  /** How many calls in a row have failed. */
  failures = 0;
  readonly #events: Events;
  readonly #causes = new Set<string>();

  constructor(events: Events) {
    this.#events = events;
  }

  failed(error: unknown): void {
    this.failures++;
    // Ports, positions and times differ from one try to the next.
    const cause = messageOf(error).replace(/\d+/g, "");
    if (this.#causes.has(cause) || this.#causes.size === MAX_CAUSES) return;
    this.#causes.add(cause);
    this.#events.reportStore(error);
  }

  over(): void {
    if (this.failures > 0) this.#causes.clear();
    this.failures = 0;
  }
}
