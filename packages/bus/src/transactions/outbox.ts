import { SigError, type Signal } from "@sig/core";
import type { Publisher } from "../publishing/publisher.js";
import type { StoreConnection } from "../store/store.js";
import { type Joined, type JoinedSync, transactionsOf } from "./joined.js";

/** Writes in the user's transactions. */
export class Outbox {
  readonly #storeName: string;
  readonly #connection: StoreConnection<unknown>;
  readonly #publisher: Publisher;

  constructor(storeName: string, connection: StoreConnection<unknown>, publisher: Publisher) {
    this.#storeName = storeName;
    this.#connection = connection;
    this.#publisher = publisher;
  }

  async publishIn(transaction: unknown, signals: readonly Signal[]): Promise<void> {
    const connection = this.#connection;
    const { appendIn } = connection;
    if (appendIn === undefined) throw this.#unsupported("outbox: use publish");
    if (signals.length === 0) return;
    if (appendIn === transactionsOf(connection)?.appendIn)
      return this.write("publishIn", transaction, signals, (joined, checked) => joined.append(checked));
    return this.#publisher.publishTo(signals, (checked) => appendIn.call(connection, transaction, checked));
  }

  publishInSync(database: unknown, signals: readonly Signal[]): void {
    const joined = this.joinSync("publishInSync", database);
    if (signals.length > 0) this.#publisher.publishToSync(signals, (checked) => joined.append(checked));
  }

  /** Takes signals through middleware and validation, and then has `send` write them in the transaction. */
  async write(
    caller: string,
    transaction: unknown,
    signals: readonly Signal[],
    send: (joined: Joined, checked: readonly Signal[]) => Promise<void>,
  ): Promise<void> {
    const joined = this.join(caller, transaction);
    const written = this.#publisher.publishTo(signals, (checked) => send(joined, checked));
    joined.hold();
    await written;
  }

  join(caller: string, transaction: unknown): Joined {
    const joined = transactionsOf(this.#connection)?.join(caller, transaction);
    if (joined === undefined) throw this.#unsupported(`${caller}: that needs SQLite or PostgreSQL`);
    return joined;
  }

  joinSync(caller: string, database: unknown): JoinedSync {
    const joined = transactionsOf(this.#connection)?.joinSync?.(caller, database);
    if (joined === undefined) throw this.#unsupported(`${caller}: that is for SQLite's synchronous transactions`);
    return joined;
  }

  #unsupported(what: string): SigError {
    const hint = this.#storeName === "memory" ? `. In a test, use memoryStore({ transactions: "ignore" })` : "";
    return new SigError("unsupported", `the ${this.#storeName} store has no ${what}${hint}`);
  }
}

/** What `publishIn` was given, as a list. */
export function listOf(given: Signal | readonly Signal[]): readonly Signal[] {
  return Array.isArray(given) ? given : [given as Signal];
}
