import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Bus, createBus } from "@sig/bus";
import { createSignal } from "@sig/core";
import { Child } from "./child.js";
import { drained, readDeadLetters } from "./evidence.js";
import { readJournal } from "./journal.js";
import { loadStore, type StoreSource } from "./store-source.js";

export interface PoisonReport {
  /** Each broken promise, in words. The test has passed if there is none. */
  readonly violations: readonly string[];
  /** How often the signal killed its process. */
  readonly crashes: number;
}

const SIGNALS = 11;
const POISON = 5;
/**
 * Three use no attempt: twice among its neighbours, and once alone in its subscription. Then its two attempts, alone in
 * the process.
 */
const CRASHES = 5;

/**
 * Restarts a process that one signal kills, until nothing is left to do. Checks that this signal alone ends as a dead
 * letter, and that those in flight beside it, in its subscription and in another of the same process, are handled.
 */
export async function runPoisonTest(options: StoreSource & { readonly lease?: number }): Promise<PoisonReport> {
  const { storeModule, storeArgument, lease = 1000 } = options;
  const bus = createBus({ store: await loadStore(options) });
  const folder = mkdtempSync(join(tmpdir(), "sig-poison-"));
  const journal = join(folder, "journal");
  const violations: string[] = [];
  try {
    const types = Array.from({ length: SIGNALS }, (_, at) => (at === POISON ? "poison" : "harmless"));
    const published = await bus.publish(types.map((type) => createSignal({ type, source: "/poison", data: null })));
    const poison = `fragile/${published[POISON]?.position}`;

    let crashes = 0;
    const brief = { storeModule, storeArgument, journal, seed: 0, lease };
    while (crashes <= CRASHES && (await dies(new Child("poisoned.js", { ...brief, name: `${crashes}` }), bus)))
      crashes++;
    if (crashes !== CRASHES) violations.push(`the signal killed its process ${crashes} times, not ${CRASHES}`);

    const dead = (await readDeadLetters(bus)).map((one) => `${one.subscription}/${one.position} ${one.error.code}`);
    if (dead.join() !== `${poison} crashed`) violations.push(`the dead letters are [${dead}], not [${poison} crashed]`);
    const handled = readJournal(journal).flatMap((entry) =>
      entry.kind === "succeeded" ? [`${entry.subscription}/${entry.position}`] : [],
    );
    for (const delivery of published.flatMap(({ position }) => [`fragile/${position}`, `bystander/${position}`])) {
      if (delivery !== poison && !handled.includes(delivery)) violations.push(`${delivery} was never handled`);
    }
    return { violations, crashes };
  } finally {
    await bus.close();
    rmSync(folder, { recursive: true });
  }
}

/** Whether the process is killed before the subscriptions have drained. Rejects if it fails in another way. */
async function dies(child: Child, bus: Bus): Promise<boolean> {
  let ended = false;
  const fault = child.ended.finally(() => {
    ended = true;
  });
  try {
    await drained(bus, 2, () => ended);
    if (ended && (await fault) !== undefined) throw new Error(await fault);
    return ended;
  } finally {
    await child.kill();
  }
}
