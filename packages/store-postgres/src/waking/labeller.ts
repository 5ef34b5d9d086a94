import type { Label } from "@sig/bus/internal";
import type { Database } from "../database/database.js";
import { distinctLabels } from "../sql/surveys.js";

/** Past this many new signals, waking everyone is cheaper than finding out who wants them. */
const MAX_LISTED = 20_000;

type Tell = (after: number, head: number, labels: readonly Label[] | undefined) => void;

/** Reads the labels of signals that were announced without them. One query saves an exchange for every consumer. */
export class Labeller {
  readonly #database: Database;
  readonly #seen: () => number;
  readonly #tell: Tell;
  #wanted = 0;
  #reading = false;

  /** `seen` is how far everyone has been woken. */
  constructor(database: Database, seen: () => number, tell: Tell) {
    this.#database = database;
    this.#seen = seen;
    this.#tell = tell;
  }

  async through(head: number): Promise<void> {
    this.#wanted = Math.max(this.#wanted, head);
    if (this.#reading) return;
    this.#reading = true;
    while (this.#wanted > this.#seen()) {
      const [after, through] = [this.#seen(), this.#wanted];
      this.#wanted = 0;
      const listed = through - after <= MAX_LISTED;
      // If it fails, all are woken, and meet the failure themselves.
      const reading = listed ? this.#database.all(distinctLabels(this.#database.names, after, through)) : undefined;
      this.#tell(after, through, await reading?.catch(() => undefined));
    }
    this.#wanted = 0;
    this.#reading = false;
  }
}
