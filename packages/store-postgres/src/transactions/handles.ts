import {
  commonExecute,
  type Execute,
  has,
  memberOf,
  noTransaction,
  underDrizzle,
  wrongHandle,
} from "@sig/bus/internal";
import { isClient } from "../database/driver.js";

/** A user's transaction, whichever library it is of. */
export interface Handle {
  readonly execute: Execute;
  /** It is a client of pg's, in which `publishIn` needs no transaction. */
  readonly isClient: boolean;
  /** It is known to be in no transaction. */
  readonly isIdle: boolean;
  /** Only where a statement may reach the server after the rollback of the savepoint that it was given in. */
  readonly hasEnded?: (() => boolean) | undefined;
}

/** Throws for what is plainly no transaction. */
export function handleOf(caller: string, given: unknown): Handle {
  const handle = underDrizzle(caller, given);
  if (has(handle, "query") && isClient(handle)) {
    return {
      execute: ({ text, values }) => handle.query({ text, values }),
      isClient: handle === given,
      // While a query is on its way, as a BEGIN may be, the status is that of the one before.
      isIdle:
        memberOf(handle, "readyForQuery") === true &&
        has(handle, "getTransactionStatus") &&
        handle.getTransactionStatus() === "I",
    };
  }
  const execute =
    postgresJs(caller, handle) ?? knex(caller, handle) ?? prisma(caller, handle) ?? commonExecute(caller, handle);
  if (execute === undefined) throw refusal(caller, handle);
  return { execute, isClient: false, isIdle: false, hasEnded: prismaSavepoint(handle) };
}

function refusal(caller: string, handle: unknown): Error {
  if (has(handle, "query")) return noTransaction(caller, "a pool", "the client of pool.connect() that runs yours");
  return wrongHandle(
    caller,
    "the first argument must be a transaction of pg, postgres.js, Drizzle, Kysely, Knex or Prisma, or { execute(sql, values) }",
  );
}

function postgresJs(caller: string, sql: unknown): Execute | undefined {
  if (!has(sql, "unsafe")) return undefined;
  if (has(sql, "end")) throw noTransaction(caller, "the sql of postgres()", "the one of sql.begin((sql) => …)");
  return ({ text, values }) => started(sql.unsafe(text, values));
}

function knex(caller: string, trx: unknown): Execute | undefined {
  if (!has(trx, "raw", "queryBuilder")) return undefined;
  if (!has(trx, "isCompleted")) throw noTransaction(caller, "knex itself", "the trx of knex.transaction((trx) => …)");
  return ({ text, values }) => {
    const bindings = Array.from(text.matchAll(PLACEHOLDER), ([, number]) => values[Number(number) - 1]);
    return started(trx.raw(text.replace(PLACEHOLDER, "?"), bindings));
  };
}

const PLACEHOLDER = /\$(\d+)/g;

function prisma(caller: string, tx: unknown): Execute | undefined {
  if (!has(tx, "$queryRawUnsafe")) return undefined;
  if (has(tx, "$connect")) throw noTransaction(caller, "a PrismaClient", "the tx of prisma.$transaction((tx) => …)");
  return ({ text, values }) => started(tx.$queryRawUnsafe(text, ...values));
}

/** Prisma sends statements a moment later, but the rollback of a nested transaction at once. It lists the open ones. */
function prismaSavepoint(tx: unknown): Handle["hasEnded"] {
  const scope = memberOf(tx, Symbol.for("prisma.client.transaction.scope_context"));
  const [id, open] = [memberOf(scope, "scopeId"), memberOf(memberOf(scope, "scopeState"), "stack")];
  return Array.isArray(open) && open[0] !== id ? () => !open.includes(id) : undefined;
}

/** These libraries send a query only when its `then` is called, which `await` does a moment later. */
function started(query: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => (query as PromiseLike<unknown>).then(resolve, reject));
}
