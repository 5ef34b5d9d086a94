import type { Conditions } from "../runtime/conditions.js";

/** Lets one attempt run while no other subscription's handler does, so that a crash can be blamed on it. */
export class Isolation {
  /** What resumes each subscription of the bus. */
  readonly members: Set<() => void> = new Set();
  readonly #conditions: Conditions;
  #running = 0;
  #queue: object[] = [];

  constructor(conditions: Conditions) {
    this.#conditions = conditions;
  }

  /** Whether ordinary attempts must wait. */
  get wanted(): boolean {
    return this.#queue.length > 0;
  }

  started(): void {
    this.#running++;
  }

  ended(): void {
    this.#running--;
  }

  /** Runs `work` once nothing else is running, and holds everything else until it settles. `giveUp` ends the wait. */
  async alone(giveUp: () => boolean, work: () => Promise<void>): Promise<void> {
    const ticket = {};
    this.#queue.push(ticket);
    const ready = (): boolean => this.#running === 0 && this.#queue[0] === ticket;
    try {
      await this.#conditions.until(() => giveUp() || ready());
      if (ready() && !giveUp()) await work();
    } finally {
      this.#queue = this.#queue.filter((other) => other !== ticket);
      this.#conditions.changed();
      for (const resume of this.members) resume();
    }
  }
}
