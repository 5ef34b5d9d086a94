import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Bus, createBus } from "@sig/bus";
import { Child } from "../crash/child.js";
import { readJournal } from "../crash/journal.js";
import { loadStore, type StoreSource } from "../crash/store-source.js";
import { type Note, ORDERED } from "./workload.js";

const PATIENCE = 120_000;

/** A store with a subscription that has limits, and the processes that run it. */
export interface Scene {
  readonly bus: Bus;
  readonly ordered: boolean;
  /** What has gone wrong. A process that ends by itself is added. */
  readonly violations: string[];
  start(): Child;
  notes(): Note[];
  /** Adds `otherwise` to the violations if it never holds. */
  until(holds: () => boolean | Promise<boolean>, otherwise: string): Promise<void>;
}

/** Runs a scenario, and clears up after it. Resolves to the violations. */
export async function inScene(
  source: StoreSource,
  lease: number,
  play: (scene: Scene) => Promise<void>,
): Promise<string[]> {
  const { storeModule, storeArgument } = source;
  const store = await loadStore(source);
  const ordered = store.capabilities.limits !== "all";
  const folder = mkdtempSync(join(tmpdir(), "sig-limits-"));
  const journal = join(folder, "journal");
  writeFileSync(journal, "");
  const bus = createBus({ store });
  const children: Child[] = [];
  const violations: string[] = [];

  function start(): Child {
    const brief = { storeModule, storeArgument, journal, lease, seed: 0, subscription: ordered ? ORDERED : "" };
    const child = new Child("../limits/consumer.js", { ...brief, name: `consumer-${children.length}` });
    void child.ended.then((fault) => fault && violations.push(fault));
    children.push(child);
    return child;
  }

  async function until(holds: () => boolean | Promise<boolean>, otherwise: string): Promise<void> {
    for (const began = Date.now(); violations.length === 0 && !(await holds()); await sleep(200)) {
      if (Date.now() - began > PATIENCE) violations.push(otherwise);
    }
  }

  try {
    await play({ bus, ordered, violations, start, notes: () => readJournal<Note>(journal), until });
    return violations;
  } finally {
    await Promise.all(children.map((child) => child.kill()));
    await bus.close();
    rmSync(folder, { recursive: true });
  }
}
