import type { Signal } from "@sig/core";
import type { AttemptEvent, Events } from "../runtime/events.js";
import type { Delivery } from "../store/consumer.js";
import type { Claims } from "./claims.js";
import { errorData } from "./error-data.js";
import type { Settings } from "./options.js";
import { afterFailure } from "./retry.js";

/** Turns what happened to a delivery into an outcome for the store, and then into an event. */
export class Outcomes {
  readonly #claims: Claims;
  readonly #settings: Settings;
  readonly #events: Events;

  constructor(claims: Claims, settings: Settings, events: Events) {
    this.#claims = claims;
    this.#settings = settings;
    this.#events = events;
  }

  /** The subscription does not want this signal. */
  skipped(delivery: Delivery): void {
    this.#claims.report(delivery, { kind: "done", position: delivery.record.position });
  }

  /** With `late`, the store is told even if the claim is no longer ours. */
  handled(delivery: Delivery, signal: Signal, late: boolean): void {
    const stored = this.#events.wanted("delivered")
      ? (accepted: boolean): void => {
          if (accepted) this.#events.emit("delivered", { ...this.#event(delivery, delivery.attempts + 1), signal });
        }
      : undefined;
    const { position } = delivery.record;
    if (late) this.#claims.reportLate(position, stored);
    else this.#claims.report(delivery, { kind: "done", position }, stored);
  }

  /** `took` is how long the attempt did. */
  failed(
    delivery: Delivery,
    error: unknown,
    { took = 0, inCompany }: { took?: number; inCompany?: boolean } = {},
  ): void {
    const attempt = delivery.attempts + 1;
    const failingFor = delivery.failingFor === undefined ? undefined : delivery.failingFor + took;
    const verdict = afterFailure(error, attempt, this.#settings, Math.random(), { failingFor, inCompany });
    if (verdict.kind === "dead") {
      this.dead(delivery, verdict.attempts, error);
      return;
    }
    this.#note(delivery, error);
    this.#claims.report(delivery, { ...verdict, position: delivery.record.position, failed: true }, (accepted) => {
      if (accepted) this.#events.emit("retry", { ...this.#event(delivery, attempt), error, delay: verdict.delay });
    });
  }

  dead(delivery: Delivery, attempts: number, error: unknown): void {
    const { position } = delivery.record;
    this.#note(delivery, error);
    this.#claims.report(delivery, { kind: "dead", position, attempts, error: errorData(error) }, (accepted) => {
      if (accepted) this.#events.emit("dead_letter", { ...this.#event(delivery, attempts), error });
    });
  }

  /** Uses up an attempt in advance. Resolves, once the store has it, to whether the claim is still ours. */
  starting(delivery: Delivery): Promise<boolean> {
    const { record, attempts } = delivery;
    return new Promise((resolve) => {
      this.#claims.report(delivery, { kind: "start", position: record.position, attempts: attempts + 1 }, resolve);
    });
  }

  /** Gives a signal back with the attempts that it came with, even if one was used in advance. */
  interrupted(delivery: Delivery): void {
    const { record, attempts } = delivery;
    this.#claims.report(delivery, { kind: "retry", position: record.position, attempts, delay: 0 });
  }

  #note(delivery: Delivery, error: unknown): void {
    if (this.#claims.holds(delivery)) this.#claims.lastFailure = { error };
  }

  #event({ record }: Delivery, attempt: number): AttemptEvent {
    return { subscription: this.#settings.name, position: record.position, signal: record.signal, attempt };
  }
}
