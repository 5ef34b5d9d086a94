import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createBus } from "@sig/bus";
import { checkAcknowledged, checkArrays, checkHandled } from "./check-log.js";
import { checkOrder, checkRepeats } from "./check-runs.js";
import { Child } from "./child.js";
import { drained, type Evidence, readDeadLetters, readLog, type Stored } from "./evidence.js";
import { readJournal, record } from "./journal.js";
import { persist } from "./persist.js";
import { seeded } from "./random.js";
import { planFaults, type ServerFaults } from "./server-faults.js";
import { loadStore, type StoreSource } from "./store-source.js";
import { SUBSCRIPTIONS } from "./workload.js";

export interface CrashTestOptions extends StoreSource {
  /** Decides the signals, who is killed and when. The system's scheduling still differs from run to run. */
  readonly seed: number;
  readonly kills: number;
  /** The subscriptions' lease, 1,000 ms by default. */
  readonly lease?: number | undefined;
  /** Kills and freezes of the store's servers, spread evenly among the kills of the clients. */
  readonly servers?: ServerFaults | undefined;
  /** An earlier release runs for the first half of the kills. Then all its processes are killed, and this one takes over. */
  readonly upgradeFrom?: Release | undefined;
}

/** A built checkout of an earlier release. */
export interface Release {
  readonly folder: string;
  /** As the test's own, within that checkout. */
  readonly storeModule: string;
}

export interface CrashReport {
  /** Each broken promise, in words. The test has passed if there is none. */
  readonly violations: readonly string[];
  /** Signals whose publish resolved. */
  readonly acknowledged: number;
  /** Those, and the ones whose publisher was killed after the commit. */
  readonly stored: number;
  /** Runs of a handler that succeeded. */
  readonly handled: number;
  /** Runs of a handler that repeated one which had not failed. */
  readonly repeated: number;
  readonly deadLetters: number;
  /** How often a living process stalled for as long as its lease. What it held then may rightly run twice. */
  readonly stalls: number;
}

/** The subscription of each process: two publishers, which have none, and two consumers for each. */
const ROLES: readonly (string | undefined)[] = [undefined, ...SUBSCRIPTIONS].flatMap((role) => [role, role]);
const LONGEST_GAP = 300;
const KILLED_WHILE_STARTING = 0.1;

/**
 * Runs publishers and competing consumers as real processes on one store, kills them with SIGKILL at random, and checks
 * that nothing acknowledged is lost, arrays are whole, keys stay in order, and only unsettled work is repeated.
 */
export async function runCrashTest(options: CrashTestOptions): Promise<CrashReport> {
  const { storeModule, storeArgument, seed, kills, lease = 1000, servers } = options;
  const outages = servers !== undefined;
  const store = await loadStore(options);
  const folder = mkdtempSync(join(tmpdir(), "sig-crash-"));
  const journal = join(folder, "journal");
  writeFileSync(journal, "");
  const faults: string[] = [];
  let started = 0;
  let release = options.upgradeFrom;

  const start = (subscription: string | undefined): Child => {
    const name = `${subscription ?? "publisher"}-${started++}`;
    const brief = {
      storeModule: release?.storeModule ?? storeModule,
      storeArgument,
      name,
      journal,
      seed,
      lease,
      outages,
    };
    const script = subscription ? "consumer.js" : "publisher.js";
    const child = new Child(
      release ? pathToFileURL(join(release.folder, "apps/harness/dist/crash", script)) : script,
      subscription ? { ...brief, subscription } : brief,
    );
    void child.ended.then((fault) => fault && faults.push(fault));
    return child;
  };

  // They start together, on a store that is not yet set up.
  const children = ROLES.map(start);
  const replace = async (slots: readonly number[]): Promise<void> => {
    const victims = slots.map((slot) => children[slot] as Child);
    await Promise.all(victims.map((victim) => victim.kill()));
    for (const { name } of victims) record(journal, { kind: "killed", process: name });
    for (const slot of slots) children[slot] = start(ROLES[slot]);
  };
  const bus = createBus({ store });
  const planned = servers ? planFaults(servers, { journal, lease, random: seeded(`${seed}/servers`) }) : [];
  let serverFault = Promise.resolve();
  try {
    const random = seeded(String(seed));
    for (let kill = 0; kill < kills && faults.length === 0; kill++) {
      const dueBy = (count: number): number => Math.round((count / kills) * planned.length);
      for (const run of planned.slice(dueBy(kill), dueBy(kill + 1))) {
        await serverFault;
        serverFault = run().catch((error: unknown) => void faults.push(`a server did not come back: ${error}`));
      }
      const slot = Math.floor(random() * children.length);
      if (random() >= KILLED_WHILE_STARTING) await children[slot]?.ready;
      await sleep(random() * LONGEST_GAP);
      const upgrades = release !== undefined && kill >= kills / 2;
      if (upgrades) release = undefined;
      await replace(upgrades ? [...children.keys()] : [slot]);
    }
    await serverFault;
    await Promise.all(children.map((child, slot) => (ROLES[slot] === undefined ? child.kill() : child.ready)));
    // A server may still be carrying out what a publisher sent before it died, so the log must stand still too.
    const wholeLog = (): Promise<Stored[]> => persist(outages, () => readLog(bus));
    let log = await wholeLog();
    for (let length = -1; length !== log.length; log = await wholeLog()) {
      length = log.length;
      if (!(await persist(outages, () => drained(bus, SUBSCRIPTIONS.length, () => faults.length > 0))))
        faults.push("the backlog did not drain");
    }
    await Promise.all(children.map((child) => child.kill()));
    const deadLetters = await persist(outages, () => readDeadLetters(bus));
    const promised = { atomic: store.capabilities.atomic, forgetful: servers?.forgets?.subscriptions };
    return judge({ journal: readJournal(journal), log, deadLetters, ...promised }, faults);
  } finally {
    await serverFault;
    await Promise.all(children.map((child) => child.kill()));
    await bus.close();
    rmSync(folder, { recursive: true });
  }
}

/** Holds the evidence against every promise. */
export function judge(evidence: Evidence, faults: readonly string[] = []): CrashReport {
  const { journal, log, deadLetters } = evidence;
  const { repeated, violations } = checkRepeats(evidence);
  const checks = [checkAcknowledged, checkArrays, checkHandled, checkOrder];
  return {
    violations: [...faults, ...checks.flatMap((check) => [...check(evidence)]), ...violations],
    acknowledged: journal.reduce((sum, entry) => sum + (entry.kind === "published" ? entry.ids.length : 0), 0),
    stored: log.length,
    handled: journal.filter(({ kind }) => kind === "succeeded").length,
    repeated,
    deadLetters: deadLetters.length,
    stalls: journal.filter(({ kind }) => kind === "stalled").length,
  };
}
