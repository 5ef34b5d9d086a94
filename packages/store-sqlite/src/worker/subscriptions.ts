import {
  type Answer,
  checkTerms,
  exchange,
  type Ledger,
  type Party,
  type Progress,
  packCommon,
  rearrange,
  removed,
  sameTerms,
  startingAt,
} from "@sig/bus/internal";
import type { ExchangeRequest } from "@sig/bus/store";
import type { Claimed, Joining } from "../protocol.js";
import type { StoreFile } from "./file.js";
import { SqliteLedger } from "./ledger.js";
import { bundleOf } from "./log.js";

/** Creates or updates a subscription as needed. Returns its id, and whether its other consumers have to hear of it. */
export async function subscribe(file: StoreFile, wanted: Joining): Promise<{ id: number; changed: boolean }> {
  const { sql } = file;
  const terms = [JSON.stringify(wanted.patterns), Number(wanted.ordered), packCommon(wanted)] as const;
  const row = sql.subscriptionByName.get(wanted.name);
  if (row === undefined) {
    const { cursor, leases } = startingAt(wanted.after);
    return { id: sql.addSubscription.get(wanted.name, ...terms, cursor, leases)?.value as number, changed: false };
  }
  const ledger = new SqliteLedger(file, row);
  checkTerms(ledger.terms, wanted);
  const changed = !sameTerms(ledger.terms, wanted) || ledger.common !== terms[2];
  if (changed) {
    ledger.save(await rearrange(ledger, wanted));
    sql.setTerms.run(...terms, row.id);
    sql.revise.run();
  }
  return { id: row.id, changed };
}

export async function exchangeFor(file: StoreFile, call: string): Promise<Claimed> {
  const [id, party, request]: [number, Party, ExchangeRequest] = JSON.parse(call);
  const row = file.sql.subscriptionById.get(id);
  const ledger = row && new SqliteLedger(file, row);
  const { answer, progress } = ledger ? await exchange(ledger, party, request) : { answer: removed(request) };
  if (progress !== undefined) ledger?.save(progress);
  return { answer: JSON.stringify(answer), bundle: bundleOf(file, answer.positions) };
}

/** Changes a subscription from outside its exchanges. Returns whether there is one. */
export async function steer(
  file: StoreFile,
  name: string,
  change: (ledger: Ledger) => Answer<Progress>,
): Promise<boolean> {
  const row = file.sql.subscriptionByName.get(name);
  if (row === undefined) return false;
  const ledger = new SqliteLedger(file, row);
  ledger.save(await change(ledger));
  file.sql.revise.run();
  return true;
}

export function removeSubscription(file: StoreFile, name: string): boolean {
  const { sql } = file;
  const row = sql.subscriptionByName.get(name);
  if (row === undefined) return false;
  new SqliteLedger(file, row).clear();
  for (const remove of [sql.removeAllKeys, sql.removeAllDeadLetters, sql.removeInbox, sql.removeSubscription])
    remove.run(row.id);
  sql.revise.run();
  return true;
}
