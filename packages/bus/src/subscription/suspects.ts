import { SigError } from "@sig/core";
import type { Conditions } from "../runtime/conditions.js";
import type { Delivery } from "../store/consumer.js";
import { elapsed } from "../timing/clock.js";
import type { Claims } from "./claims.js";
import type { Isolation } from "./isolation.js";
import type { Outcomes } from "./outcomes.js";

/** The subscription that suspects are run for. */
export interface Host {
  readonly claims: Claims;
  readonly outcomes: Outcomes;
  readonly isolation: Isolation;
  readonly conditions: Conditions;
  readonly maxAttempts: number;
  /** How many crashes the store lets a signal go through before it delivers it alone. */
  readonly excused: number;
  active(): boolean;
  idle(): boolean;
  start(delivery: Delivery): void;
  /** Its last attempt has ended with the process that made it. */
  crashed(delivery: Delivery, error: SigError): void;
}

/** Runs the signals that may be what killed a process, so that the next crash tells. */
export class Suspects {
  /** How many are waiting to run alone, or doing so. */
  count = 0;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  includes(delivery: Delivery): boolean {
    return delivery.crashes > this.#host.excused;
  }

  /**
   * The store has given this signal alone, so it is isolated within its subscription. To blame it for a crash, it has to
   * be alone in the process, which stops the other subscriptions. That is put off until it has been through another one.
   */
  async run(delivery: Delivery): Promise<void> {
    const { claims, outcomes, isolation, conditions, maxAttempts, excused, active, idle, start } = this.#host;
    // Its attempts may have gone in batches, or under another `maxAttempts`, so it must have crashed alone too.
    if (delivery.attempts >= maxAttempts && delivery.crashes > excused + 1) {
      const message = "the process died, or stalled for longer than its lease, while it handled only this signal";
      const error = new SigError("crashed", message);
      this.#host.crashed(delivery, error);
      outcomes.dead(delivery, delivery.attempts, error);
      return;
    }
    if (delivery.crashes === excused + 1 && isolation.members.size > 1) {
      start(delivery);
      return;
    }
    this.count++;
    await isolation.alone(
      () => !active() || !claims.holds(delivery),
      async () => {
        if (!(await outcomes.starting(delivery))) return;
        if (active() && elapsed() < claims.validUntil) start(delivery);
        else outcomes.interrupted(delivery);
        // Until the store has the outcome, a crash would still be counted against this signal.
        await conditions.until(() => idle() && claims.told);
      },
    );
    claims.handBack(delivery);
    this.count--;
    conditions.changed();
  }
}
