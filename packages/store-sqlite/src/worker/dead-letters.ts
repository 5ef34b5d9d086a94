import { revive } from "@sig/bus/internal";
import type { DeadLetterPage, DeadLetterRange, DeadLetterRow, Removal, SubscriptionRow } from "../protocol.js";
import type { StoreFile } from "./file.js";
import { SqliteLedger } from "./ledger.js";
import { bundleOf } from "./log.js";
import { countThatFit } from "./search.js";
import type { Sized } from "./sql/log.js";

/** The most dead letters in one transaction, so that a redrive of millions holds up no publish. */
const STEP = 1000;

export function listDeadLetters(file: StoreFile, range: DeadLetterRange & { readonly limit: number }): DeadLetterPage {
  const limit = Math.min(range.limit, STEP);
  const found = select(file, range, limit);
  const rows = found.slice(0, countThatFit(found.map(({ size }) => size)));
  const positions = rows.map(({ position }) => position);
  return { rows, bundle: bundleOf(file, positions), done: found.length < limit && rows.length === found.length };
}

/** One step of a redrive or a purge. What dies again meanwhile has an id above `through`, and so is left alone. */
export async function removeDeadLetters(file: StoreFile, range: DeadLetterRange, redrive: boolean): Promise<Removal> {
  const through = range.through ?? file.sql.lastDeadLetter.get()?.value ?? 0;
  const rows = select(file, { ...range, through }, STEP);
  const last = rows.at(-1);
  if (last === undefined) return { count: 0, rest: undefined };
  const ledger = new SqliteLedger(file, file.sql.subscriptionByName.get(last.subscription) as SubscriptionRow);
  ledger.removeDeadLetters(rows.map(({ id }) => id));
  ledger.save(redrive ? await revive(ledger, rows) : ledger.progress);
  if (redrive) file.sql.revise.run();
  return { count: rows.length, rest: rows.length < STEP ? undefined : { ...range, after: last.id, through } };
}

function select({ sql }: StoreFile, range: DeadLetterRange, limit: number): (DeadLetterRow & Sized)[] {
  const { subscription, ids, after, through = Number.MAX_SAFE_INTEGER } = range;
  if (ids !== undefined)
    return sql.deadLettersById.all(JSON.stringify(ids), subscription ?? null, after, through, limit);
  if (subscription !== undefined) return sql.deadLettersOf.all(subscription, after, through, limit);
  return sql.deadLetters.all(after, through, limit);
}
