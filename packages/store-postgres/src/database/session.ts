import type pg from "pg";
import type { Sql } from "../sql/text.js";

const BOOLEAN = 16;
const BIGINT = 20;
const INTEGER = 23;
const JSON_TEXT = 114;

const PARSERS: Readonly<Record<number, (text: string) => unknown>> = {
  [BOOLEAN]: (text) => text === "t",
  [BIGINT]: Number,
  [INTEGER]: Number,
  [JSON_TEXT]: JSON.parse,
};

/** Given with each query, because the application may have changed pg's parsers, or its pool's. */
const types = { getTypeParser: (oid: number) => PARSERS[oid] ?? String } as pg.CustomTypesConfig;

/** A client for the length of one piece of work. Statements whose answer is not needed ride with the next that is. */
export class Session {
  readonly #client: pg.ClientBase;
  readonly #bounded: <Value>(answer: Promise<Value>) => Promise<Value>;
  #deferred = "";
  /** Set this to have the pool close the client afterwards. */
  isDiscarded = false;

  constructor(client: pg.ClientBase, bounded: <Value>(answer: Promise<Value>) => Promise<Value>) {
    this.#client = client;
    this.#bounded = bounded;
  }

  defer(...statements: readonly Sql[]): void {
    for (const { text } of statements) this.#deferred += `${text};\n`;
  }

  /** One round trip: what was deferred, and then this. */
  async all<Row>(statement: Sql<Row>): Promise<Row[]> {
    const config = { text: this.#deferred + statement.text, values: statement.values, types };
    this.#deferred = "";
    // Several statements give a list of results.
    const results: pg.QueryResult | pg.QueryResult[] = await this.#bounded(this.#query(config));
    // The rows are taken out, because V8 allocates pg's callback as old, and that keeps the result until a full collection.
    return ((Array.isArray(results) ? results.at(-1) : results) as pg.QueryResult).rows.splice(0);
  }

  /** For a statement that always gives one row. */
  async one<Row>(statement: Sql<Row>): Promise<Row> {
    return (await this.all(statement))[0] as Row;
  }

  /** A commit whose wait for the synchronous standby is cancelled succeeds, with a warning. Here it fails. */
  async #query(config: pg.QueryConfig): Promise<pg.QueryResult> {
    let unreplicated: Error | undefined;
    // The text of a notice may be in any language.
    const hear = ({ routine }: { readonly routine?: string | undefined }): void => {
      if (routine !== "SyncRepWaitForLSN") return;
      unreplicated = new Error("the wait for the synchronous standby was cancelled, so a failover may undo this");
    };
    this.#client.on("notice", hear);
    const result = await this.#client.query(config).finally(() => this.#client.off("notice", hear));
    if (unreplicated !== undefined) throw unreplicated;
    return result;
  }
}
