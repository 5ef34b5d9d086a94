import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { Charge } from "../shop/till/till.js";
import { stop } from "../stopping.js";
import type { Place } from "./place.js";
import type { Receipt } from "./receipts.js";

/** What a worker process is to do: run the shop's departments, or take in every signal there is. */
export interface Job {
  readonly work: "shop" | "archive";
  readonly place: Place;
}

/** Tells shipping which countries no carrier delivers to. */
export interface CarrierNews {
  readonly cutOff: readonly string[];
}

/** What a worker process sends. It has no `charges` on a store with no tables. */
export type FromWorker = Receipt | "ready" | { readonly charges: Charge[] | undefined };

/** Runs `worker-process.ts` as a child process, which can be killed and started again. */
export class Worker implements AsyncDisposable {
  readonly #job: Job;
  readonly #record: (receipt: Receipt) => void;
  #child: ChildProcess | undefined;
  #ended: Promise<unknown> | undefined;
  #hearCharges: ((charges: Charge[] | undefined) => void) | undefined;

  constructor(job: Job, record: (receipt: Receipt) => void) {
    this.#job = job;
    this.#record = record;
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  /** Resolves once the process has joined its subscriptions, or has died. */
  async start(): Promise<void> {
    // Not as an argument, where any user of the machine could read the store's password.
    const env = { ...process.env, SIG_DEMO_JOB: JSON.stringify(this.#job) };
    // Some releases of Node warn about `node:sqlite`.
    const execArgv = [...process.execArgv, "--disable-warning=ExperimentalWarning"];
    const child = fork(new URL("./worker-process.js", import.meta.url), { env, execArgv });
    this.#child = child;
    // After "close", every receipt that it sent has been read.
    this.#ended = once(child, "close").then(([code, signal]) => {
      // Ctrl-C reaches both processes, and this one has its own.
      if (!child.killed && signal !== "SIGINT") stop(new Error(`the worker ended by itself (${signal ?? code})`));
    });
    const ready = new Promise<void>((resolve) => {
      child.on("message", (message: FromWorker) => {
        if (message === "ready") resolve();
        else if ("id" in message) this.#record(message);
        else this.#hearCharges?.(message.charges);
      });
    });
    await Promise.race([ready, this.#ended]);
  }

  tell(news: CarrierNews): void {
    // It fails only if the process has died, which "close" is about to report.
    this.#child?.send(news, () => {});
  }

  /** The rows of billing's table. */
  charges(): Promise<Charge[] | undefined> {
    return new Promise((resolve, reject) => {
      this.#hearCharges = resolve;
      this.#child?.send("charges", () => {});
      void this.#ended?.then(() => reject(new Error("the worker ended before it had read its table")));
    });
  }

  /** Gives the process no chance to finish or to hand back anything. */
  async kill(): Promise<void> {
    this.#child?.kill("SIGKILL");
    await this.#ended;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.kill();
  }
}
