import { Worker } from "node:worker_threads";
import type { Outlook } from "@sig/bus/internal";
import { SigError } from "@sig/core";
import { messageOf, TransientMap } from "@sig/core/internal";
import { addGate, createGate, removeGate } from "./exit-gate.js";
import { libraryFor } from "./library/choose.js";
import { warnOfSecondLibrary, warnOfWalReset } from "./library/hazards.js";
import type { Settings } from "./options.js";
import type { Call, FromWorker, News, Operations, ToWorker } from "./protocol.js";

/** The pause before a worker that has died is replaced for the sake of the watchers. */
const RESTART_DELAY = 1000;

interface Pending {
  readonly resolve: (value: never) => void;
  readonly reject: (error: SigError) => void;
}

/** The application's end of the worker thread. It starts the worker at the first call, and again if that has died. */
export class Thread {
  onOutlook: ((outlook: Outlook) => void) | undefined;
  /** Whether a call has found the store, or set it up. */
  isOpen = false;
  readonly #settings: Settings;
  readonly #hear: (news: News) => void;
  readonly #pending = new TransientMap<number, Pending>();
  #unsent: Call[] = [];
  #lastId = 0;
  #worker: Worker | undefined;
  #watching = false;
  #restart: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  constructor(settings: Settings, hear: (news: News) => void) {
    this.#settings = settings;
    this.#hear = hear;
  }

  /** Calls that are made together travel together, so that the worker can give them one transaction. */
  call<Name extends keyof Operations>(
    name: Name,
    ...args: Parameters<Operations[Name]>
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    if (this.#closing !== undefined) return Promise.reject(closed());
    return new Promise((resolve, reject) => {
      this.#pending.set(++this.#lastId, { resolve, reject });
      if (this.#unsent.push([this.#lastId, name, args]) === 1) queueMicrotask(() => this.#flush());
    });
  }

  /** Whether to look out for what other connections do, which keeps the process alive. */
  watch(watching: boolean): void {
    if (watching === this.#watching) return;
    this.#watching = watching;
    clearTimeout(this.#restart);
    if (watching || this.#worker !== undefined) this.#send({ kind: "watch", watching });
  }

  close(): Promise<void> {
    this.#closing ??= new Promise((resolve) => {
      clearTimeout(this.#restart);
      this.#rejectAll(closed());
      if (this.#worker === undefined) return resolve();
      this.#worker.once("exit", () => resolve()).ref();
      this.#worker.postMessage({ kind: "close" } satisfies ToWorker);
    });
    return this.#closing;
  }

  #flush(): void {
    const calls = this.#unsent;
    this.#unsent = [];
    if (calls.length > 0) this.#send({ kind: "calls", calls });
  }

  #send(message: ToWorker): void {
    if (this.#closing !== undefined) return;
    try {
      this.#worker ??= this.#start();
      this.#worker.postMessage(message);
      this.#hold();
    } catch (error) {
      this.#failed(error);
    }
  }

  #start(): Worker {
    const library = libraryFor(this.#settings);
    warnOfWalReset(library);
    const gate = createGate();
    const worker = new Worker(new URL("./worker/main.js", import.meta.url), {
      workerData: { settings: { ...this.#settings, library }, gate },
      // In place of this process's flags, of which `--input-type` stops a worker. Node 22 warns about `node:sqlite`.
      // Deno does not, and refuses that flag.
      execArgv: "Deno" in globalThis ? [] : ["--disable-warning=ExperimentalWarning"],
      // Nothing in the worker outlives its transaction. Left alone, V8 lets such garbage take far more room.
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
    addGate(gate);
    let cause: unknown = "it exited";
    worker.once("message", () => warnOfSecondLibrary(this.#settings.file));
    worker.on("message", (message: FromWorker) => this.#receive(message));
    worker.on("error", (error) => {
      cause = error;
    });
    worker.on("exit", () => {
      removeGate(gate);
      this.#worker = undefined;
      if (this.#closing === undefined) this.#failed(cause);
    });
    if (this.#watching) worker.postMessage({ kind: "watch", watching: true } satisfies ToWorker);
    return worker;
  }

  #receive(message: FromWorker): void {
    if (this.#closing !== undefined) return;
    if (message.kind === "outlook") {
      this.onOutlook?.(message.outlook);
      return;
    }
    if (message.kind !== "replies") {
      this.#hear(message);
      return;
    }
    for (const [id, value, failure] of message.replies) {
      const pending = this.#pending.get(id);
      this.#pending.delete(id);
      this.isOpen ||= failure === undefined;
      if (failure === undefined) pending?.resolve(value as never);
      else pending?.reject(new SigError(failure.code, failure.message, failure));
    }
    this.#hold();
  }

  #hold(): void {
    if (this.#watching || this.#pending.size > 0) this.#worker?.ref();
    else this.#worker?.unref();
  }

  #failed(cause: unknown): void {
    const details = { file: this.#settings.file };
    const message = `the worker thread of the SQLite store failed: ${messageOf(cause)}`;
    this.#rejectAll(new SigError("store_failed", message, { cause, details }));
    clearTimeout(this.#restart);
    if (this.#watching) this.#restart = setTimeout(() => this.#send({ kind: "watch", watching: true }), RESTART_DELAY);
  }

  #rejectAll(error: SigError): void {
    for (const { reject } of this.#pending.values()) reject(error);
    this.#pending.clear();
    this.#unsent = [];
  }
}

function closed(): SigError {
  return new SigError("closed", "the connection to the SQLite store is closed");
}
