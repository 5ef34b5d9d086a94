import type { TargetInfo } from "@sig/core";
import { ROUTE, type Route, type Target } from "../adapter.js";
import type { PooledCall } from "../http/pooled-call.js";
import { Circuit } from "./circuit.js";
import type { BreakerOptions, CircuitState } from "./options.js";
import { runBehind } from "./run.js";

/** How long a healthy destination is remembered without a call, and how often that is checked. */
const HEALTHY_IDLE = 60_000;
/** The same for a failing one. It is longer than the waits between retries, so that rare failures add up. */
const FAILING_IDLE = 2 * 3_600_000;
/** So many new destinations bring the check forward, and then no healthy one is kept. */
const CROWD = 1000;
const MAX_FAILING = 10_000;

/** A dispatcher's circuits, one for each key, in bounded memory. */
export class Circuits {
  readonly #circuits = new Map<Route["key"], Circuit>();
  readonly #options: BreakerOptions;
  readonly #onChange: (target: TargetInfo, state: CircuitState) => void;
  #crowdedAt = CROWD;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: BreakerOptions, onChange: (target: TargetInfo, state: CircuitState) => void) {
    this.#options = options;
    this.#onChange = onChange;
  }

  /** Runs one delivery behind the circuits of its target. */
  run<Value>(target: Target, work: () => Promise<Value>, call: PooledCall): Promise<Value> {
    if (this.#circuits.size >= this.#crowdedAt) this.#sweep(0);
    const { key, origin } = target[ROUTE];
    return runBehind(this.#of(key, target), origin === undefined ? undefined : this.#of(origin, target), work, call);
  }

  #of(key: Route["key"], target: TargetInfo): Circuit {
    return this.#circuits.get(key) ?? this.#add(key, { adapter: target.adapter, destination: target.destination });
  }

  close(): void {
    clearInterval(this.#timer);
    for (const [key, circuit] of this.#circuits) this.#release(key, circuit);
  }

  #add(key: Route["key"], info: TargetInfo): Circuit {
    const circuit = new Circuit(key, this.#options, (state) => this.#onChange(info, state));
    this.#circuits.set(key, circuit);
    this.#timer ??= setInterval(() => this.#sweep(HEALTHY_IDLE), HEALTHY_IDLE).unref();
    return circuit;
  }

  #sweep(healthyIdle: number): void {
    const now = performance.now();
    const newestFirst = [...this.#circuits].sort(([, a], [, b]) => b.activeAt - a.activeAt);
    let failing = 0;
    for (const [key, circuit] of newestFirst) {
      if (circuit.running > 0) continue;
      const idle = now - circuit.activeAt;
      const keep = circuit.healthy ? idle < healthyIdle : idle < FAILING_IDLE && ++failing <= MAX_FAILING;
      if (!keep) this.#release(key, circuit);
    }
    this.#crowdedAt = this.#circuits.size + CROWD;
    if (this.#circuits.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #release(key: Route["key"], circuit: Circuit): void {
    circuit.release();
    this.#circuits.delete(key);
  }
}
