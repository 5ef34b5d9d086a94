import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createBus } from "@sig/bus";
import { Child } from "../crash/child.js";
import { drained } from "../crash/evidence.js";
import { seeded } from "../crash/random.js";
import { loadStore, type StoreSource } from "../crash/store-source.js";
import { audit } from "./audit.js";
import { ACCOUNTS, loadBooks } from "./books.js";

export interface BooksTestOptions extends StoreSource {
  readonly seed: number;
  readonly kills: number;
  /** The subscription's lease, 1,000 ms by default. */
  readonly lease?: number | undefined;
}

export interface BooksReport {
  /** Each broken promise, in words. The test has passed if there is none. */
  readonly violations: readonly string[];
  /** Those that were committed. */
  readonly orders: number;
  /** How often `once` answered `false`, and so kept an order from being charged again. */
  readonly repeatsStopped: number;
}

/** The subscription of each process. Those with none take orders. */
const ROLES = [undefined, undefined, "billing", "billing", "billing"] as const;
const LONGEST_GAP = 300;
const KILLED_WHILE_STARTING = 0.1;

const TABLES = [
  "create table orders (id text primary key, account integer, amount integer)",
  "create table charges (id text)",
  "create table balances (account integer primary key, amount bigint)",
  `insert into balances values ${Array.from({ length: ACCOUNTS }, (_, account) => `(${account}, 0)`).join()}`,
];

/**
 * The crash test for transactions. Publishers write a row and a signal in one transaction, competing consumers add to a
 * balance under `once`, and all are killed with SIGKILL at random. Every committed row must end with exactly one signal
 * and exactly one effect.
 */
export async function runBooksTest(options: BooksTestOptions): Promise<BooksReport> {
  const { storeModule, storeArgument, seed, kills, lease = 1000 } = options;
  const books = await loadBooks(options);
  for (const statement of TABLES) await books.rows(statement);
  const folder = mkdtempSync(join(tmpdir(), "sig-books-"));
  const journal = join(folder, "journal");
  writeFileSync(journal, "");
  const faults: string[] = [];
  let started = 0;

  const start = (subscription: string | undefined): Child => {
    const name = `${subscription ?? "shop"}-${started++}`;
    const brief = { storeModule, storeArgument, name, journal, seed, lease, ...(subscription && { subscription }) };
    const child = new Child("../books/clerk.js", brief);
    void child.ended.then((fault) => fault && faults.push(fault));
    return child;
  };

  const children = ROLES.map(start);
  const bus = createBus({ store: await loadStore(options) });
  try {
    const random = seeded(String(seed));
    for (let kill = 0; kill < kills && faults.length === 0; kill++) {
      const slot = Math.floor(random() * children.length);
      const victim = children[slot] as Child;
      if (random() >= KILLED_WHILE_STARTING) await victim.ready;
      await sleep(random() * LONGEST_GAP);
      await victim.kill();
      children[slot] = start(ROLES[slot]);
    }
    await Promise.all(children.map((child, slot) => (ROLES[slot] === undefined ? child.kill() : child.ready)));
    // A server may still be carrying out the commit of a process that has died, so the log must stand still too.
    for (let before = -1, { head } = await bus.stats(); head !== before; before = head, { head } = await bus.stats()) {
      if (!(await drained(bus, 1, () => faults.length > 0))) faults.push("the backlog did not drain");
      // It relays what is in the outbox.
      await bus.idle();
    }
    await Promise.all(children.map((child) => child.kill()));
    const { violations, orders } = await audit(books, bus);
    return { violations: [...faults, ...violations], orders, repeatsStopped: statSync(journal).size };
  } finally {
    await Promise.all(children.map((child) => child.kill()));
    await Promise.all([bus.close(), books.close()]);
    rmSync(folder, { recursive: true });
  }
}
