import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { ExitGate } from "../exit-gate.js";
import type { Settings } from "../options.js";
import { type Bundle, spanOf } from "../packing.js";
import type { Call, FromWorker, Reply, ToWorker } from "../protocol.js";
import { toFailure } from "./failure.js";
import type { StoreFile } from "./file.js";
import { Lookout } from "./lookout.js";
import { OPERATIONS } from "./operations.js";
import { Trimmer } from "./retention.js";
import { Scheduler } from "./scheduler.js";

// The entry point of the worker thread, in which all of a connection's work on the file is done.

const port = parentPort as MessagePort;
const { settings, gate } = workerData as { settings: Settings; gate: ExitGate };
const { maxAge, maxCount } = settings.retention;

const replies: Reply[] = [];
const scheduler = new Scheduler(settings, gate, () => {
  if (replies.length > 0) post({ kind: "replies", replies }, bodiesIn(replies));
  replies.length = 0;
});
const trimmer = (maxAge ?? maxCount) === undefined ? undefined : new Trimmer(scheduler, settings.retention, failing);
let lookout: Lookout | undefined;

function failing(error: unknown): void {
  post({ kind: "failing", failure: toFailure(error, settings.file) });
}

function post(message: FromWorker, moved?: ArrayBuffer[]): void {
  port.postMessage(message, moved);
}

/** Moving these saves two copies, and garbage that this thread would be slow to collect. A small one is quicker copied. */
function bodiesIn(answered: readonly Reply[]): ArrayBuffer[] {
  const buffers = answered.map(([, value]) => (value as { bundle?: Bundle } | undefined)?.bundle?.bodies?.buffer);
  return [...new Set(buffers)]
    .filter((buffer) => buffer instanceof ArrayBuffer)
    .filter(({ byteLength }) => byteLength > 4096);
}

function accept([id, name, args]: Call): void {
  const [access, run] = OPERATIONS[name];
  scheduler.submit({
    access,
    run: (file) => (run as (file: StoreFile, ...args: readonly unknown[]) => unknown)(file, ...args),
    resolve: (value) => {
      replies.push([id, value]);
      if (name === "append") lookout?.told(spanOf(value as number[]));
      else if (name === "fire" || name === "advance") lookout?.poke();
    },
    reject: (error) => replies.push([id, undefined, toFailure(error, settings.file)]),
  });
}

port.on("message", (message: ToWorker) => {
  if (message.kind === "calls") {
    for (const call of message.calls) accept(call);
  } else if (message.kind === "watch" && message.watching) {
    lookout ??= new Lookout(scheduler, post, (outlook) => post({ kind: "outlook", outlook }));
  } else {
    lookout?.stop();
    lookout = undefined;
    if (message.kind !== "close") return;
    trimmer?.stop();
    scheduler.close();
    // Nothing else keeps the thread alive. Deno has no `port.close`.
    port.unref();
  }
});
