import { AsyncResource } from "node:async_hooks";
import { type Middleware, parseSignal, type SigError, type Signal } from "@sig/core";
import { runHooks } from "@sig/core/internal";
import type { EventEmitter } from "eventemitter3";
import { ROUTE, type Target } from "./adapter.js";
import type { Circuits } from "./breaker/circuits.js";
import { Call, type Limits, throwIfAborted } from "./call.js";
import { type DispatcherEvents, emit } from "./events.js";
import { Failure, failureAt } from "./failure.js";
import { PooledCall } from "./http/pooled-call.js";
import type { Pools } from "./http/pools.js";
import { Roster } from "./roster.js";
import { wasTried } from "./tried.js";

/** What the deliveries of one dispatcher share. */
export interface DeliveryParts {
  readonly events: EventEmitter<DispatcherEvents>;
  /** Those that have a `deliver` hook. */
  readonly middleware: readonly Middleware[];
  readonly circuits: Circuits | undefined;
  readonly pools: Pools;
}

/** What a delivery has to tell beside its error. */
interface Report {
  tried?: boolean;
  status?: number;
}

const closedFailure = (): Failure => new Failure("closed", "closed", "the dispatcher is closed");

/** Takes one signal to one target: through events, middleware, the circuit and the time limit, in that order. */
export class Deliveries {
  readonly #parts: DeliveryParts;
  readonly #pending = new Roster<Call>();
  #stopped = false;

  constructor(parts: DeliveryParts) {
    this.#parts = parts;
  }

  /** Resolves to the error, or to nothing once the signal is delivered. It never rejects. */
  attempt(signal: Signal, target: Target, limits: Limits): Promise<SigError | undefined> {
    // A scope of its own, so that what it sets in an AsyncLocalStorage reaches neither its caller nor the next delivery.
    return new AsyncResource("sig.delivery").runInAsyncScope(this.#observe, this, signal, target, limits);
  }

  /** Fails what is under way, and whatever comes later, with `closed`. */
  stop(): void {
    this.#stopped = true;
    for (const call of this.#pending.list()) call.stop(closedFailure());
  }

  #observe(signal: Signal, target: Target, limits: Limits): Promise<SigError | undefined> {
    const { events, middleware } = this.#parts;
    const send = middleware.length === 0 ? this.#send : this.#sendThroughMiddleware;
    const observed = events.listenerCount("start") + events.listenerCount("stop") > 0;
    if (!observed) return send.call(this, signal, target, limits);
    const { adapter, destination } = target;
    const startedAt = performance.now();
    emit(events, "start", { adapter, destination, signal });
    const report: Report = {};
    return send.call(this, signal, target, limits, report).then((error) => {
      const latency = performance.now() - startedAt;
      const { tried: _, ...answer } = report;
      const event = { adapter, destination, signal, latency, ...answer };
      emit(events, "stop", error ? { ...event, ok: false, error } : { ...event, ok: true });
      return error;
    });
  }

  async #send(signal: Signal, target: Target, limits: Limits, report?: Report): Promise<SigError | undefined> {
    const { circuits, pools } = this.#parts;
    const call = new PooledCall(pools);
    const deliver = (): unknown => {
      if (report) report.tried = true;
      return target[ROUTE].deliver(signal, call);
    };
    try {
      this.#admit(limits);
      const work = (): Promise<unknown> => call.run(deliver, limits, this.#pending);
      await (circuits ? circuits.run(target, work, call) : work());
      return undefined;
    } catch (thrown) {
      const error = failureAt(target, thrown, "adapter_error");
      if (report?.tried) report.tried = wasTried(error, call.stage);
      return error;
    } finally {
      if (report && call.status !== undefined) report.status = call.status;
    }
  }

  async #sendThroughMiddleware(
    signal: Signal,
    target: Target,
    limits: Limits,
    report: Report = {},
  ): Promise<SigError | undefined> {
    const info = { adapter: target.adapter, destination: target.destination };
    let error: SigError | undefined;
    const last = async (changed: Signal): Promise<void> => {
      error = await this.#send(parseSignal(changed), target, limits, report);
      // Not enumerable, so a middleware that logs or compares the target gets only the target.
      for (const [name, value] of Object.entries(report)) Object.defineProperty(info, name, { value });
      if (error) throw error;
    };
    const hooks = (): Promise<void> =>
      runHooks(
        "deliver",
        this.#parts.middleware,
        signal,
        (each, value, next) => each.deliver?.(value, info, next),
        last,
      );
    try {
      this.#admit(limits);
      // A call of its own, so that aborting and closing settle a delivery that a middleware is holding.
      await new Call().run(hooks, { abortSignal: limits.abortSignal }, this.#pending);
      return undefined;
    } catch (thrown) {
      return error && thrown === error ? error : failureAt(target, thrown, "middleware_error");
    }
  }

  #admit({ abortSignal }: Limits): void {
    if (this.#stopped) throw closedFailure();
    throwIfAborted(abortSignal);
  }
}
