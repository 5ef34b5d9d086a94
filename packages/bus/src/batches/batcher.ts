import type { Signal, SubscriptionContext } from "@sig/core";
import { closed } from "../runtime/closing.js";
import { attemptOf } from "../subscription/attempt.js";
import { hintsOf } from "../subscription/retry.js";
import { after, elapsed, type Timer } from "../timing/clock.js";
import { nextTurn } from "../timing/next-turn.js";
import { type BatchHandler, type Member, runBatch } from "./batch.js";
import type { Batching } from "./options.js";

/** The most failed signals whose batch is remembered. Another process may be the one that they come back to. */
const MAX_REMEMBERED = 100_000;

type Waiting = Member & { readonly due: number };

/** Stands in for a subscription's handler, and gathers its calls into batches. */
export class Batcher {
  readonly #batching: Batching;
  readonly #handler: BatchHandler;
  /** By the most that a batch of theirs may have, in the order in which they came. */
  readonly #waiting = new Map<number, Waiting[]>();
  /** By position, the most for those that have failed together here. */
  readonly #halved = new Map<number, number>();
  #running = 0;
  #scheduled = false;
  #timer: Timer | undefined;

  constructor(batching: Batching, handler: BatchHandler) {
    this.#batching = batching;
    this.#handler = handler;
  }

  readonly add = (signal: Signal, context: SubscriptionContext): Promise<void> =>
    new Promise((resolve, reject) => {
      const { size, maxWait } = this.#batching;
      // Halving with each attempt holds in whichever process it comes back to, though only this one knows of a short batch.
      const byAttempt = Math.max(1, Math.floor(size / 2 ** (context.attempt - 1)));
      const most = Math.min(byAttempt, this.#halved.get(context.position) ?? size);
      this.#halved.delete(context.position);
      const line = this.#waiting.get(most) ?? [];
      this.#waiting.set(most, line);
      line.push({ signal, context, attempt: attemptOf(context), resolve, reject, due: elapsed() + maxWait });
      // A turn later, so that those which are claimed together are sorted together.
      if (!this.#scheduled) nextTurn(this.#start);
      this.#scheduled = true;
    });

  /** The subscription starts nothing more for now, so those that are waiting go back to the store. */
  readonly handBack = (): void => {
    clearTimeout(this.#timer);
    const waiting = [...this.#waiting.values()].flat();
    this.#waiting.clear();
    for (const { attempt, resolve } of waiting) {
      attempt.abort(closed("subscription"));
      resolve();
    }
  };

  readonly #start = (): void => {
    this.#scheduled = false;
    clearTimeout(this.#timer);
    while (this.#running < this.#batching.maxInFlight && this.#waiting.size > 0) {
      const now = elapsed();
      const lines = [...this.#waiting].map(([most, line]) => ({ most, line, due: line[0]?.due ?? now }));
      lines.sort((a, b) => a.due - b.due);
      const ready = lines.find(({ most, line, due }) => line.length >= most || due <= now);
      if (ready === undefined) {
        this.#timer = after((lines[0]?.due ?? now) - now, this.#start);
        return;
      }
      const members = ready.line.splice(0, ready.most);
      if (ready.line.length === 0) this.#waiting.delete(ready.most);
      void this.#run(members);
    }
  };

  async #run(gathered: readonly Member[]): Promise<void> {
    // One whose lease was lost while it waited is no longer ours to handle, and has done nothing that could count.
    for (const { attempt, reject } of gathered) if (!attempt.undecided) reject(closed("batch"));
    const members = gathered.filter(({ attempt }) => attempt.undecided);
    if (members.length === 0) return;
    this.#running++;
    members.sort((a, b) => a.context.position - b.context.position);
    await runBatch(members, this.#handler, this.#batching, (failed, error) => {
      // A refusal says nothing about the signals.
      if (hintsOf(error).code === "circuit_open") return;
      if (this.#halved.size > MAX_REMEMBERED) this.#halved.clear();
      for (const { context } of failed) this.#halved.set(context.position, Math.max(1, members.length >> 1));
    });
    this.#running--;
    this.#start();
  }
}
