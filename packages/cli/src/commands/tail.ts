import { setTimeout as sleep } from "node:timers/promises";
import { createBus, type Store } from "@sig/bus";
import { TIMETABLE } from "@sig/bus/internal";
import { SigError } from "@sig/core";
import { interruption } from "../exit.js";
import { LogPrinter, type ReadOptions } from "../store/log-printer.js";
import { storeAt } from "../store/open.js";
import { note } from "../terminal/output.js";

const RETRY_WAIT = 1000;

/**
 * `sig tail`. A listener cannot be held back, so it only says when to read on: with a slow reader, the signals wait in
 * the store and not in memory.
 */
export async function tail(patterns: readonly string[], options: ReadOptions): Promise<void> {
  await using bus = createBus({ store: withoutSchedules(await storeAt(options.store, { create: false })) });
  const { head } = await bus.stats();
  let ring = (): void => {};
  let heard = 0;
  bus.on(patterns, (_signal, { position }) => {
    heard = position;
    ring();
  });
  // Reading on meets the same fault, and reports it.
  bus.events.on("error", () => ring());

  const after = options.after ?? (options.since === undefined ? head : 0);
  const printer = new LogPrinter(bus, patterns, { ...options, after });
  const interrupted = interruption();
  interrupted.addEventListener("abort", () => ring());
  note(`Following ${patterns.join(" and ")}. Press Ctrl-C to stop.`);

  for (let failing = false; !interrupted.aborted && !printer.done; ) {
    const rung = new Promise<void>((resolve) => {
      ring = resolve;
    });
    try {
      const searched = heard;
      await printer.catchUp(interrupted);
      // Or a rare correlation id would be looked for in the same signals again and again.
      printer.passOver(searched);
      if (failing) note("The store is back.");
      failing = false;
      if (!printer.done) await rung;
    } catch (error) {
      if (!(error instanceof SigError) || !error.retryable) throw error;
      if (!failing) note(`Waiting for the store: ${error.message}`);
      failing = true;
      await sleep(RETRY_WAIT);
    }
  }
}

/** A bus with a listener fires what is due, and to watch a store must not change it. */
function withoutSchedules(store: Store<never>): Store<never> {
  return { ...store, connect: (options) => Object.assign(store.connect(options), { [TIMETABLE]: undefined }) };
}
