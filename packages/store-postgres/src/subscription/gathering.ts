import { nextTurn } from "@sig/bus/internal";
import type { Database } from "../database/database.js";
import { type Call, type Reply, runExchanges } from "./exchanges.js";

/** The most shared transactions under way at once, and the most exchanges in one. */
const LANES = 3;
const MAX_CALLS = 100;

interface Waiting {
  readonly call: Call;
  readonly resolve: (reply: Reply | undefined) => void;
  readonly reject: (error: unknown) => void;
}

/** Lets the exchanges of one connection share transactions. Those that come while all lanes are busy go together. */
export class Gathering {
  /** How many consumers there are. A single one has nobody to wait for. */
  consumers = 0;
  readonly #database: Database;
  /** By the id of the subscription. */
  readonly #waiting = new Map<number, Waiting>();
  /** Subscriptions whose last exchange failed. They go alone, so that one's fault cannot keep failing the others. */
  readonly #failing = new Set<number>();
  #lanes = 0;
  #scheduled = false;

  constructor(database: Database) {
    this.#database = database;
  }

  async exchange(call: Call): Promise<Reply> {
    const shares = this.consumers > 1 && !this.#failing.delete(call.id) && !this.#waiting.has(call.id);
    try {
      // A shared transaction waits for no lock. One that meets another process's waits for it alone.
      return (shares ? await this.#share(call) : undefined) ?? ((await this.#run([call], false))[0] as Reply);
    } catch (error) {
      this.#failing.add(call.id);
      throw error;
    }
  }

  #run(calls: readonly Call[], skipping: boolean): Promise<(Reply | undefined)[]> {
    return this.#database.use((session) => runExchanges(this.#database, session, calls, skipping));
  }

  #share(call: Call): Promise<Reply | undefined> {
    return new Promise((resolve, reject) => {
      this.#waiting.set(call.id, { call, resolve, reject });
      if (!this.#scheduled) nextTurn(this.#send);
      this.#scheduled = true;
    });
  }

  readonly #send = (): void => {
    this.#scheduled = false;
    while (this.#lanes < LANES && this.#waiting.size > 0) {
      const group = [...this.#waiting.values()].slice(0, MAX_CALLS);
      for (const { call } of group) this.#waiting.delete(call.id);
      void this.#answer(group);
    }
  };

  async #answer(group: readonly Waiting[]): Promise<void> {
    this.#lanes++;
    try {
      const calls = group.map(({ call }) => call);
      const replies = await this.#run(calls, true);
      for (const [index, { resolve }] of group.entries()) resolve(replies[index]);
    } catch (error) {
      for (const { reject } of group) reject(error);
    }
    this.#lanes--;
    this.#send();
  }
}
