import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { Child } from "../crash/child.js";
import { seeded } from "../crash/random.js";
import { loadStore, type StoreSource } from "../crash/store-source.js";
import { checkSchedules } from "./check-schedules.js";
import { readNotes, TICK } from "./notes.js";

export interface ScheduleCrashReport {
  /** Each broken promise, in words. The test has passed if there is none. */
  readonly violations: readonly string[];
  readonly acknowledged: number;
  /** How often `cancel` gave true, and how often it came too late. */
  readonly cancelled: number;
  readonly tooLate: number;
  /** Of the repeating schedule. */
  readonly runs: number;
}

const PROCESSES = 3;
const LONGEST_GAP = 300;

/**
 * Runs processes that schedule, replace, cancel, repeat and fire on one store, and kills them with SIGKILL at random. What
 * was acknowledged and not cancelled must be published once, nothing early, and nothing whose `cancel` gave true.
 */
export async function runScheduleCrashTest(
  options: StoreSource & { readonly seed: number; readonly kills: number },
): Promise<ScheduleCrashReport> {
  const { storeModule, storeArgument, seed, kills } = options;
  const bus = createBus({ store: await loadStore(options) });
  const folder = mkdtempSync(join(tmpdir(), "sig-crash-"));
  const journal = join(folder, "journal");
  writeFileSync(journal, "");
  const faults: string[] = [];
  let started = 0;
  const start = (): Child => {
    const brief = { storeModule, storeArgument, name: `planner-${started++}`, journal, seed, lease: 0 };
    const child = new Child("../schedules/planner.js", brief);
    void child.ended.then((fault) => fault && faults.push(fault));
    return child;
  };

  const children = Array.from({ length: PROCESSES }, start);
  try {
    const random = seeded(String(seed));
    for (let kill = 0; kill < kills && faults.length === 0; kill++) {
      const slot = Math.floor(random() * PROCESSES);
      await children[slot]?.ready;
      await sleep(random() * LONGEST_GAP);
      await children[slot]?.kill();
      children[slot] = start();
    }
    await Promise.all(children.map((child) => child.kill()));

    bus.on("**", () => {});
    await bus.idle();
    await bus.schedules.cancel(TICK.name);
    while ((await bus.schedules.list({ limit: 1 })).length > 0) await sleep(50);
    await bus.idle();
    const log = [];
    for await (const { signal } of bus.replay("**"))
      log.push({ id: signal.id, type: signal.type, time: String(signal.time) });

    const notes = readNotes(journal);
    const answers = notes.flatMap((entry) => (entry.kind === "cancelled" ? [entry.removed] : []));
    return {
      violations: [...faults, ...checkSchedules(notes, log)],
      acknowledged: notes.filter(({ kind }) => kind === "scheduled").length,
      cancelled: answers.filter((removed) => removed).length,
      tooLate: answers.filter((removed) => !removed).length,
      runs: log.filter(({ type }) => type === "tick").length,
    };
  } finally {
    await Promise.all(children.map((child) => child.kill()));
    await bus.close();
    rmSync(folder, { recursive: true });
  }
}
