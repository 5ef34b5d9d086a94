import { createHash, randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { messageOf } from "@sig/core/internal";
import Opossum from "opossum";
import { adviceOf, Failure } from "../failure.js";
import type { Health } from "./blame.js";
import type { BreakerOptions, CircuitState } from "./options.js";

const BUCKETS = 5;
const BUCKET_LENGTH = 2000;
/** How long a call that was refused during a probe should wait. Most probes are over by then. */
const PROBE_WAIT = 1000;
/** A `Retry-After` that is a date can be a millisecond away, and would have a receiver probed without rest. */
const MIN_PAUSE = 100;
const FAILED = new Error("the call failed");

/**
 * An opossum breaker, which keeps the rolling window, the state and the reset timer.
 *
 * It is told of a call when the call ends, and does not run it. Left to itself it counts a call when it starts, so
 * calls that hang leave the window before they fail; it counts refusals as calls; and it takes the late result of an
 * old call for that of the probe.
 */
export class Circuit {
  readonly #opossum: Opossum<[], never>;
  readonly #key: string | symbol;
  readonly #resetTimeout: number;
  readonly #onChange: ((state: CircuitState) => void) | undefined;
  #name: string | undefined;
  /** Turns the window when it is used, so that a closed circuit holds no timer. */
  readonly #clock = new EventEmitter();
  #turnedAt = performance.now();
  #usedAt = this.#turnedAt;
  #probeAt = 0;
  /** What opossum reads its settings from, each time that it opens. */
  readonly #settings: Opossum.Options;
  /** Whether the probe has been put off since opossum set its timer. */
  #putOff = false;
  #probing = false;
  #failuresInARow = 0;
  /** Counts the changes of state. A call that began before the last change no longer counts. */
  #era = 0;
  /** Calls under way. */
  running = 0;

  constructor(key: string | symbol, options: BreakerOptions, onChange?: (state: CircuitState) => void) {
    this.#key = key;
    this.#onChange = onChange;
    this.#resetTimeout = options.resetTimeout ?? 10_000;
    this.#settings = {
      volumeThreshold: options.volumeThreshold ?? 5,
      errorThresholdPercentage: options.errorThresholdPercentage ?? 50,
      resetTimeout: this.#resetTimeout,
      timeout: false,
      rollingCountBuckets: BUCKETS,
      rotateBucketController: this.#clock,
      rollingPercentilesEnabled: false,
      enableSnapshots: false,
    };
    this.#opossum = new Opossum(fail, this.#settings);
    const changed = (): void => this.#changed();
    this.#opossum.on("open", changed).on("halfOpen", changed).on("close", changed);
  }

  get state(): CircuitState {
    if (this.#opossum.opened) return "open";
    return this.#opossum.halfOpen ? "half_open" : "closed";
  }

  /** Whether it is closed, and the last call that counted succeeded. */
  get healthy(): boolean {
    return this.#opossum.closed && this.#failuresInARow === 0;
  }

  /** When it was last used, or if that is later, when it will next let a call through. */
  get activeAt(): number {
    return this.#opossum.opened ? Math.max(this.#usedAt, this.#probeAt) : this.#usedAt;
  }

  /** Throws `circuit_open`, unless a call may `enter` now. */
  check(): void {
    this.#usedAt = performance.now();
    if (this.#opossum.opened || this.#probing) throw this.refusal();
  }

  /** A call begins, as the probe if one is due. Give the result to `leave`. */
  enter(): number {
    this.#probing = this.#opossum.halfOpen;
    this.running++;
    return this.#era;
  }

  /** A call has ended. With `pause`, the circuit is open for that long, whatever its thresholds say. */
  leave(era: number, health: Health, pause?: number): void {
    this.running--;
    if (this.#opossum.isShutdown) return;
    if (pause !== undefined) this.#pause(Math.max(pause, MIN_PAUSE));
    else if (era === this.#era) this.#record(health);
  }

  /** The error for a call that is not let through, or for one that was `tried`, and failed as the others do. */
  refusal(tried?: { readonly cause: unknown }): Failure {
    const wait = this.#opossum.opened ? this.#probeAt - performance.now() : Math.min(PROBE_WAIT, this.#resetTimeout);
    const retryAfter = Math.max(1, Math.ceil(wait), adviceOf(tried?.cause).retryAfter ?? 0);
    this.#name ??= circuitName(typeof this.#key === "string" ? this.#key : randomUUID());
    const message = tried ? `the circuit is open: ${messageOf(tried.cause)}` : "the circuit is open";
    const details = { circuit: this.#name, ...(tried && { tried: true }) };
    return new Failure("circuit_open", "circuit_open", message, { cause: tried?.cause, retryAfter, details });
  }

  /** Closes the circuit and forgets the past. */
  reset(): void {
    this.#failuresInARow = 0;
    this.#turn(BUCKETS);
    this.#opossum.close();
  }

  /** Ends its timer, if it is open. It must not be used afterwards. */
  release(): void {
    this.#era++;
    this.#opossum.shutdown();
  }

  #changed(): void {
    if (this.#putOff && !this.#opossum.closed) {
      // Its timer has run out early. To those outside, it stays open.
      if (this.#opossum.halfOpen) this.#openFor(Math.max(1, this.#probeAt - performance.now()));
      this.#putOff = false;
      return;
    }
    this.#era++;
    this.#putOff = false;
    this.#probing = false;
    if (this.#opossum.opened) this.#probeAt = performance.now() + (this.#settings.resetTimeout ?? 0);
    this.#onChange?.(this.state);
  }

  #pause(duration: number): void {
    const until = performance.now() + duration;
    if (!this.#opossum.opened) this.#openFor(duration);
    else if (until > this.#probeAt) {
      this.#probeAt = until;
      this.#putOff = true;
    }
  }

  #openFor(duration: number): void {
    this.#settings.resetTimeout = duration;
    this.#opossum.open();
    this.#settings.resetTimeout = this.#resetTimeout;
  }

  #record(health: Health): void {
    if (this.#probing) {
      if (health === "up") this.reset();
      else if (health === "down") this.#opossum.open();
      else this.#probing = false;
      return;
    }
    if (health === "unknown") return;
    const due = Math.floor((performance.now() - this.#turnedAt) / BUCKET_LENGTH);
    if (due > 0) this.#turn(due);
    if (health === "up") {
      // This is how opossum counts a call. To have it run one would cost several promises for each delivery.
      this.#opossum.emit("fire", []);
      this.#failuresInARow = 0;
      return;
    }
    this.#opossum.fire().catch(() => {});
    // The window alone would miss an outage when calls are rare, and be slow to see one after many successes.
    if (++this.#failuresInARow >= this.#opossum.volumeThreshold) this.#opossum.open();
  }

  #turn(buckets: number): void {
    for (let turned = 0; turned < Math.min(buckets, BUCKETS); turned++) this.#clock.emit("rotate");
    this.#turnedAt = performance.now();
  }
}

/** What `details.circuit` holds: the same in every process, and no more than a digest, since a key may hold a URL. */
export function circuitName(key: string): string {
  return createHash("sha256").update(key).digest("base64url").slice(0, 16);
}

/** Throws and does not reject, so that opossum has judged the failure by the time `fire` returns. */
function fail(): Promise<never> {
  throw FAILED;
}
