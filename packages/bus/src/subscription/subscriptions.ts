import { type Handler, SigError, type SubscriptionContext } from "@sig/core";
import { checkArgument, MAX_DURATION, rule, show } from "@sig/core/internal";
import type { Interest } from "../definitions/interests.js";
import type { AnyPatterns } from "../definitions/patterns.js";
import { selectionOf } from "../handling/selection.js";
import type { Effects } from "../publishing/effects.js";
import { createMatcher } from "../routing/matcher.js";
import { type CloseOptions, closed, closeTimeout, LAST_WORDS, settleWithin } from "../runtime/closing.js";
import { type Runtime, withMiddleware } from "../runtime/runtime.js";
import { Isolation } from "./isolation.js";
import { checkOffered, type Settings, type SubscribeOptions, settingsOf, startOf } from "./options.js";
import { Runner } from "./runner.js";

/** This process's part in a persistent subscription. */
export interface Subscription extends AsyncDisposable {
  readonly name: string;
  /** Starts no more handlers here, and hands back the signals that were waiting for one. Other processes go on. */
  pause(): void;
  resume(): void;
  /** Lets running handlers finish and hands back the rest. The store keeps the subscription and its progress. */
  close(options?: CloseOptions): Promise<void>;
}

/** The persistent subscriptions that a bus takes part in. */
export class Subscriptions {
  /** Those that have not finished closing. */
  readonly open: Map<Runner, Subscription> = new Map();
  readonly #runtime: Runtime;
  readonly #effects: Effects;
  readonly #isolation: Isolation;
  readonly #checkOpen: () => void;

  constructor(runtime: Runtime, effects: Effects, checkOpen: () => void) {
    this.#runtime = runtime;
    this.#effects = effects;
    this.#isolation = new Isolation(runtime.conditions);
    this.#checkOpen = checkOpen;
  }

  async add(
    pattern: AnyPatterns,
    handler: Handler<never, SubscriptionContext>,
    options: SubscribeOptions<never>,
  ): Promise<Subscription> {
    this.#checkOpen();
    const interest = this.#runtime.interests.of(pattern);
    checkArgument("subscribe", "handler", handler, rule.function);
    return this.join(interest, handler, settingsOf("subscribe", options));
  }

  /** `halted` is told whenever what has not been started goes back to the store. */
  async join(
    { patterns, parse }: Interest,
    handler: Handler<never, SubscriptionContext>,
    settings: Settings,
    halted?: () => void,
  ): Promise<Subscription> {
    const { name, ordered, update, lease, maxInFlight, recipient, topic, perKey, shared } = settings;
    const runtime = this.#runtime;
    checkOffered(runtime, settings);
    // Before the first await, while this is still the caller's context.
    const bound = { handler: withMiddleware(runtime, handler), selection: selectionOf(settings) };
    let runner: Runner | undefined;
    const after = await startOf(runtime.connection, settings.from);
    const wake = (changed?: boolean): void => runner?.claims.wake(changed);
    const terms = { name, patterns, ordered, after, update, recipient, topic, perKey, shared };
    const consumer = await runtime.connection.consume({ ...terms, lease, maxInFlight, wake });
    try {
      this.#checkOpen();
    } catch (error) {
      await consumer.close();
      throw error;
    }
    runner = new Runner({
      runtime,
      consumer,
      settings,
      isolation: this.#isolation,
      effects: this.#effects,
      matches: createMatcher(patterns),
      parse,
      ...bound,
      halted,
      ended: (reason) => {
        if (runner?.closing) return;
        runtime.events.report(endedElsewhere(name, reason));
        // What is running may finish: each attempt has its own time-out.
        void subscription.close({ timeout: MAX_DURATION });
      },
    });
    const subscription = this.#handleFor(runner, name);
    this.#warnIfRunning(name);
    this.open.set(runner, subscription);
    runtime.joined();
    this.#isolation.members.add(runner.fill);
    wake();
    return subscription;
  }

  /** This bus's parts in one subscription. */
  named(name: string): [Runner, Subscription][] {
    const found: [Runner, Subscription][] = [];
    this.open.forEach((subscription, runner) => {
      if (subscription.name === name) found.push([runner, subscription]);
    });
    return found;
  }

  /** A module that is loaded again, as by a development server, subscribes again and leaves its old handler running. */
  #warnIfRunning(name: string): void {
    if (this.named(name).every(([runner]) => runner.closing)) return;
    console.warn(
      `Sig: this bus runs subscription ${show(name)} already, so the old handler and the new one now share its signals: ` +
        "close the first subscription before you subscribe again",
    );
  }

  #handleFor(runner: Runner, name: string): Subscription {
    const { conditions } = this.#runtime;
    let finished: Promise<void> | undefined;
    const close = async (options?: CloseOptions): Promise<void> => {
      const timeout = closeTimeout(options);
      runner.halt("closing");
      // Every call waits for itself, so that a later one can shorten the wait.
      await conditions.until(() => runner.running.size === 0, timeout);
      finished ??= this.#finish(runner);
      await finished;
    };
    return {
      name,
      pause: () => runner.halt("paused"),
      resume: () => {
        if (runner.closing) throw closed("subscription");
        runner.resume();
      },
      close,
      [Symbol.asyncDispose]: () => close(),
    };
  }

  async #finish(runner: Runner): Promise<void> {
    const { claims } = runner;
    runner.running.abandon(closed("subscription"));
    // If the store cannot be told, the lease runs out and the work repeats.
    await this.#runtime.conditions.until(() => runner.flushed || claims.failing, LAST_WORDS);
    await settleWithin(claims.close(), LAST_WORDS);
    this.open.delete(runner);
    this.#isolation.members.delete(runner.fill);
    this.#runtime.conditions.changed();
  }
}

function endedElsewhere(subscription: string, reason: "updated" | "removed"): SigError {
  const code = reason === "updated" ? "subscription_conflict" : "unknown_subscription";
  const message = `subscription ${show(subscription)} has been ${reason}, so this process has left it`;
  return new SigError(code, message, { details: { subscription } });
}
