import { promisify } from "node:util";
import pg from "pg";
import type { PostgresPool } from "./driver.js";

const ignore = (): void => {};

/** How long the application's pool may have no client to spare before the reserve is opened. */
const RESERVE_AFTER = 50;
const RESERVE_SIZE = 2;

/** What `pg.Pool` has beyond its published types. */
type Pool = pg.Pool & { readonly Client?: typeof pg.Client };

/** Where connections come from: a pool of the store's own, or the application's with a small reserve beside it. */
export class Clients {
  readonly #pool: Pool;
  readonly #ownsPool: boolean;
  readonly #timeout: number;
  #reserve: pg.Pool | undefined;
  #closed = false;

  constructor(urlOrPool: string | PostgresPool, timeout: number) {
    this.#timeout = timeout;
    this.#ownsPool = typeof urlOrPool === "string";
    this.#pool = typeof urlOrPool === "string" ? ownPool(urlOrPool, timeout) : (urlOrPool as Pool);
    // A pool with no listener ends the process when the server drops an idle client.
    this.#pool.on("error", ignore);
  }

  /** Whether a call to `checkOut` would now have to wait for a client of the pool to be given back. */
  get isExhausted(): boolean {
    const { idleCount, totalCount, waitingCount, options } = this.#pool;
    return waitingCount >= idleCount + options.max - totalCount;
  }

  /** Handlers may hold every client of the application's pool while they wait for the store, as in `context.publish`. */
  async checkOut(): Promise<pg.PoolClient> {
    if (this.#ownsPool || !this.isExhausted) return this.#pool.connect();
    if (this.#reserve?.totalCount) return this.#reserve.connect();

    const wanted = this.#pool.connect();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), RESERVE_AFTER);
    });
    const client = await Promise.race([wanted, late]).finally(() => clearTimeout(timer));
    if (client !== undefined || this.#closed) return wanted;
    wanted.then((unused) => unused.release(), ignore);
    this.#reserve ??= this.#openReserve();
    return this.#reserve.connect();
  }

  /** A client outside the pool, with its options. */
  create(): pg.Client {
    const { Client = pg.Client, options } = this.#pool;
    return new Client(options);
  }

  /** Connects a client from `create`, and runs the pool's hooks on it, which may be what gives it its role. */
  async connect(client: pg.Client): Promise<void> {
    const { onConnect, verify } = this.#pool.options;
    await client.connect();
    await onConnect?.(client);
    this.#pool.emit("connect", client);
    client.once("end", () => this.#pool.emit("remove", client));
    if (verify !== undefined) await promisify(verify)(Object.assign(client, { release: ignore }));
  }

  /** It does not wait: a client that is still connecting to a silent host would hold it up. */
  close(): void {
    this.#closed = true;
    this.#reserve?.end().catch(ignore);
    if (this.#ownsPool) this.#pool.end().catch(ignore);
    else this.#pool.off("error", ignore);
  }

  #openReserve(): pg.Pool {
    const { Client, options } = this.#pool;
    const reserve = new pg.Pool({
      ...options,
      // The pool hides this from a copy.
      password: options.password,
      Client,
      min: 0,
      max: RESERVE_SIZE,
      idleTimeoutMillis: 10_000,
      connectionTimeoutMillis: this.#timeout,
      allowExitOnIdle: true,
    } as pg.PoolConfig);
    for (const event of ["connect", "remove"] as const) reserve.on(event, (client) => this.#pool.emit(event, client));
    return reserve.on("error", ignore);
  }
}

function ownPool(connectionString: string, timeout: number): pg.Pool {
  return new pg.Pool({
    connectionString,
    fallback_application_name: "sig",
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    allowExitOnIdle: true,
  } as pg.PoolConfig);
}
