import type { SigError } from "@sig/core";
import { invalidOption } from "@sig/core/internal";

// What the SQL stores share in telling the libraries' objects apart, and in running a statement through one.

/** One statement for the caller's transaction. Text is the one kind of value that every library sends as it is. */
export interface Statement {
  readonly text: string;
  readonly values: string[];
}

/** Hands the statement to the library before it returns, and answers as the library does. */
export type Execute = (statement: Statement) => unknown;

/** A library's object, which may be a function too, as far as these methods show. */
export function has<Name extends string>(
  handle: unknown,
  ...methods: readonly Name[]
): handle is Record<Name, (...args: unknown[]) => unknown> {
  return methods.every((name) => typeof memberOf(handle, name) === "function");
}

export function memberOf(value: unknown, name: PropertyKey): unknown {
  return (value as Record<PropertyKey, unknown> | null | undefined)?.[name];
}

/** The driver's object under a transaction of Drizzle's. Anything that is not Drizzle's is given back. */
export function underDrizzle(caller: string, handle: unknown): unknown {
  if (memberOf(memberOf(handle, "constructor"), Symbol.for("drizzle:entityKind")) === undefined) return handle;
  if (!has(handle, "rollback")) throw noTransaction(caller, "Drizzle's db", "the tx of db.transaction((tx) => …)");
  return memberOf(memberOf(handle, "session"), "client");
}

/** For the handles that look the same on every engine: Kysely's, and `{ execute }`. */
export function commonExecute(caller: string, handle: unknown): Execute | undefined {
  if (has(handle, "executeQuery")) {
    if (memberOf(handle, "isTransaction") !== true)
      throw noTransaction(caller, "Kysely's db", "the trx of db.transaction().execute((trx) => …)");
    // What Kysely's CompiledQuery.raw makes.
    return ({ text, values }) =>
      handle.executeQuery({
        sql: text,
        parameters: values,
        query: { kind: "RawNode", sqlFragments: [text], parameters: [] },
        queryId: { queryId: "sig" },
      });
  }
  return has(handle, "execute") ? ({ text, values }) => handle.execute(text, values) : undefined;
}

/** The rows of a library's answer, each as a list, since a plugin may have renamed the columns. */
export function rowsOf(caller: string, answer: unknown): unknown[][] {
  const rows = Array.isArray(answer) ? answer : memberOf(answer, "rows");
  if (Array.isArray(rows)) return Array.from(rows, (row) => Object.values(row));
  throw wrongHandle(caller, "the transaction answered with no list of rows: execute must return that, or { rows }");
}

export function noTransaction(caller: string, given: string, wanted: string): SigError {
  return wrongHandle(caller, `${given} is not a transaction: give it ${wanted}`);
}

export function transactionEnded(caller: string): SigError {
  return wrongHandle(caller, `the transaction had ended, so nothing was written: await ${caller} before it does`);
}

export function wrongHandle(caller: string, message: string): SigError {
  return invalidOption(caller, "the first argument", message);
}
