import { deadLetterContent, revive } from "@sig/bus/internal";
import type { DeadLetter, DeadLetterQuery, DeadLetterSelection } from "@sig/bus/store";
import type { Database } from "../database/database.js";
import { toRecord } from "../log/read.js";
import * as deadLetters from "../sql/dead-letters.js";
import * as subscriptions from "../sql/subscriptions.js";
import { begin, commit, limitWaits } from "../sql/transaction.js";
import type { Monitor } from "../waking/monitor.js";
import { changeLedger } from "./membership.js";

/** The most in one transaction, during which the subscription's consumers wait. */
const STEP = 2000;

export async function listDeadLetters(
  database: Database,
  query: DeadLetterQuery & { readonly limit: number },
): Promise<DeadLetter[]> {
  const rows = await database.all(deadLetters.list(database.names, query));
  return rows.map((row) => ({
    id: row.id,
    subscription: row.subscription,
    ...deadLetterContent(toRecord(database.settings.codecs, row.position, row)),
    attempts: row.attempts,
    error: row.error,
    failedAt: new Date(row.failedAt),
  }));
}

export async function redrive(database: Database, monitor: Monitor, selection: DeadLetterSelection): Promise<number> {
  const count = await takeAll(database, selection, true);
  if (count > 0) monitor.wakeAll();
  return count;
}

export function purge(database: Database, selection: DeadLetterSelection): Promise<number> {
  return takeAll(database, selection, false);
}

/** Stops at the newest that there is now: one that is redriven may die again before this is done. */
async function takeAll(database: Database, selection: DeadLetterSelection, reviving: boolean): Promise<number> {
  const { names } = database;
  const { timeout } = database.settings;
  const [found] = await database.all(deadLetters.newest(names, selection.subscription));
  if (found?.through == null) return 0;
  const { id, through } = found;

  const step = (): Promise<number> =>
    database.use(async (session) => {
      session.defer(begin);
      // A redrive writes to the log's row. Whatever takes both locks takes that one first.
      if (reviving) session.defer(limitWaits(timeout), subscriptions.announce(names));
      let taken = 0;
      await changeLedger(database, session, id, async (ledger) => {
        const dead = await ledger.takeDeadLetters(selection.ids, through, STEP);
        taken = dead.length;
        return reviving ? revive(ledger, dead) : ledger.progress;
      });
      await session.all(commit);
      return taken;
    });

  let count = 0;
  for (let taken = STEP; taken === STEP; count += taken) taken = await step();
  return count;
}
