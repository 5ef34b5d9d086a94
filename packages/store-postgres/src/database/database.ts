import { SigError } from "@sig/core";
import { TransientMap } from "@sig/core/internal";
import type pg from "pg";
import type { Settings } from "../settings.js";
import { type Names, namesFor } from "../sql/names.js";
import type { Sql } from "../sql/text.js";
import { BackgroundJob } from "./background.js";
import { Clients } from "./clients.js";
import type { PostgresPool } from "./driver.js";
import { storeFailure } from "./failure.js";
import { Session } from "./session.js";
import { setUp } from "./set-up.js";

/** How long a connection to a standby is kept. */
const STANDBY_STAY = 2000;

const ignore = (): void => {};
const warn = (error: SigError): void => process.emitWarning(error.message, "SigWarning");
const closed = (): SigError => new SigError("closed", "the store is closed");

/** The pool, with the store set up before its first use, a bound on every wait, and every failure a `SigError`. */
export class Database {
  readonly settings: Settings;
  readonly names: Names;
  readonly #clients: Clients;
  readonly #report: (error: SigError) => void;
  readonly #closing = new AbortController();
  /** What `close` rejects. */
  readonly #pending = new TransientMap<(error: Error) => void, true>();
  #address = "the given address";
  #ready: Promise<void> | undefined;
  #isOpen = false;
  #leftStandby = Number.NEGATIVE_INFINITY;

  constructor(urlOrPool: string | PostgresPool, settings: Settings, report: (error: SigError) => void = warn) {
    this.settings = settings;
    this.names = namesFor(settings.schema);
    this.#clients = new Clients(urlOrPool, settings.timeout);
    this.#report = report;
  }

  /** Fires on `close`. */
  get abortSignal(): AbortSignal {
    return this.#closing.signal;
  }

  /** Whether a call has found the store, or set it up. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Takes no client from the pool, whose last one may be in the hands of the caller of `publishIn`. */
  open(): Promise<void> {
    this.#ready ??= this.outsidePool((session) => setUp(session, this.names, this.settings)).then(
      () => {
        this.#isOpen = true;
      },
      (error: unknown) => {
        this.#ready = undefined;
        throw error;
      },
    );
    return this.#ready;
  }

  /** Lends a client from the pool. If the work fails the client is dropped, which rolls back what it had begun. */
  async use<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    if (!this.#isOpen) await this.open();
    const client = await this.#checkOut();
    client.on("error", ignore);
    try {
      const session = new Session(client, this.bounded);
      const result = await work(session);
      client.off("error", ignore).release(session.isDiscarded);
      return result;
    } catch (error) {
      client.release(true);
      drop(client);
      throw error;
    }
  }

  /** For work that has no caller, named as in "retention". If it keeps failing, that becomes the bus's `error` event. */
  background(name: string): BackgroundJob {
    return new BackgroundJob(name, this.#report);
  }

  /**
   * For a session that has found its server read-only. The address may lead to the primary by now, and a connection that
   * only reads would never find out, so it is replaced now and then.
   */
  leaveStandby(session: Session): void {
    if (performance.now() - this.#leftStandby < STANDBY_STAY) return;
    this.#leftStandby = performance.now();
    session.isDiscarded = true;
  }

  all<Row>(statement: Sql<Row>): Promise<Row[]> {
    return this.use((session) => session.all(statement));
  }

  one<Row>(statement: Sql<Row>): Promise<Row> {
    return this.use((session) => session.one(statement));
  }

  /** Lends a new client that is configured as the pool's are, and ends it afterwards. */
  async outsidePool<Result>(work: (session: Session, client: pg.Client) => Promise<Result>): Promise<Result> {
    const client = this.#newClient();
    client.on("error", ignore);
    try {
      await this.bounded(this.#clients.connect(client));
      return await work(new Session(client, this.bounded), client);
    } finally {
      client.end().catch(ignore);
      drop(client);
    }
  }

  /** Rejects if `answer` does, if it takes longer than the time-out, or if the store is closed meanwhile. */
  readonly bounded = <Value>(answer: Promise<Value>, lacking: string = "answer"): Promise<Value> =>
    new Promise((resolve, reject) => {
      const { timeout } = this.settings;
      const finish = (): void => {
        clearTimeout(timer);
        this.#pending.delete(fail);
      };
      const fail = (error: unknown): void => {
        finish();
        reject(storeFailure(error, this.#address));
      };
      // After a long block of the event loop the answer may be there unread, so I/O gets one more turn.
      const timer = setTimeout(
        () => setImmediate(() => fail(new Error(`no ${lacking} within ${timeout} ms`))),
        timeout,
      );
      this.#pending.set(fail, true);
      answer.then((value) => {
        finish();
        resolve(value);
      }, fail);
      if (this.abortSignal.aborted) fail(closed());
    });

  /** Whatever a client threw, as the store's error. */
  failure(thrown: unknown): SigError {
    return storeFailure(thrown, this.#address);
  }

  async close(): Promise<void> {
    if (this.abortSignal.aborted) return;
    this.#closing.abort();
    for (const fail of this.#pending.keys()) fail(closed());
    this.#clients.close();
  }

  async #checkOut(): Promise<pg.PoolClient> {
    if (this.abortSignal.aborted) throw closed();
    const lacking = this.#clients.isExhausted ? "free client in the pool" : "answer";
    const connecting = this.#clients.checkOut();
    try {
      return await this.bounded(connecting, lacking);
    } catch (error) {
      connecting.then((client) => client.release(), ignore);
      throw error;
    }
  }

  #newClient(): pg.Client {
    if (this.abortSignal.aborted) throw closed();
    try {
      const client = this.#clients.create();
      this.#address = `${client.host}:${client.port}`;
      return client;
    } catch (error) {
      throw storeFailure(error, this.#address);
    }
  }
}

/** pg waits for the server to answer its goodbye, and a server that is gone never does. */
function drop(client: pg.ClientBase): void {
  const { stream } = (client as Partial<pg.Client>).connection ?? {};
  setImmediate(() => stream?.destroy());
}
