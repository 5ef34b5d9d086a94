import { createBus } from "@sig/bus";
import { createSignal } from "@sig/core";
import { loadStore, type StoreSource } from "../crash/store-source.js";

export interface CrowdReport {
  /** Signals that firing has added to the log. */
  readonly fired: number;
  /** Schedules that still wait, up to a page. */
  readonly left: number;
  /** Ordinary publishes that were answered between the first firing and the last. */
  readonly between: number;
  /** The most that the heap grew by while they fired, in megabytes. */
  readonly growth: number;
}

const CHUNK = 2000;

/** Schedules a crowd for one instant, and fires it while one publisher goes on. */
export async function runScheduleCrowd(source: StoreSource, size: number): Promise<CrowdReport> {
  await using bus = createBus({ store: await loadStore(source) });
  const at = new Date();
  const schedule = (): Promise<unknown> => bus.schedule(createSignal({ type: "due", source: "/crowd" }), { at });
  for (let count = 0; count < size; count += CHUNK) await Promise.all(Array.from({ length: CHUNK }, schedule));

  const before = process.memoryUsage().heapUsed;
  let [fired, between, peak, done] = [0, 0, before, false];
  bus.events.on("fired", ({ duplicate }) => {
    if (!duplicate) fired++;
  });
  bus.on("nothing", () => {});
  const idle = bus.idle().finally(() => {
    done = true;
  });
  while (!done) {
    await bus.publish(createSignal({ type: "ordinary", source: "/crowd" }));
    if (fired > 0 && fired < size) between++;
    peak = Math.max(peak, process.memoryUsage().heapUsed);
  }
  await idle;
  return { fired, left: (await bus.schedules.list()).length, between, growth: (peak - before) / 2 ** 20 };
}
