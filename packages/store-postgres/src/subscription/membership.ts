import {
  type Answer,
  checkTerms,
  type Progress,
  packCommon,
  rearrange,
  sameTerms,
  startingAt,
} from "@sig/bus/internal";
import type { ConsumerOptions } from "@sig/bus/store";
import type { Database } from "../database/database.js";
import type { Session } from "../database/session.js";
import { indexableOrNull } from "../log/rows.js";
import { Selection } from "../log/selection.js";
import * as subscriptions from "../sql/subscriptions.js";
import { begin, commit, limitWaits } from "../sql/transaction.js";
import type { Monitor } from "../waking/monitor.js";
import { PostgresLedger } from "./ledger.js";

type Change = (ledger: PostgresLedger) => Answer<Progress>;

/** Finds, creates or updates a subscription, and resolves to its id. A name that is used again gets a new id. */
export function join(database: Database, monitor: Monitor, options: ConsumerOptions): Promise<number> {
  const { names, settings } = database;
  const { name, patterns, ordered } = options;
  const arranged: subscriptions.Arrangement = {
    patterns,
    ordered,
    common: packCommon(options),
    recipient: indexableOrNull(options.recipient),
    topic: indexableOrNull(options.topic),
    by: options.perKey?.by ?? null,
  };
  return database.use(async (session) => {
    const [known] = await session.all(subscriptions.find(names, name));
    if (known !== undefined && sameTerms(known, options) && known.common === arranged.common) return known.id;

    session.defer(begin, limitWaits(settings.timeout), subscriptions.lockAll(names));
    const [stored] = await session.all(subscriptions.find(names, name));
    if (stored === undefined) {
      const { id } = await session.one(subscriptions.create(names, name, arranged, startingAt(options.after)));
      await session.all(commit);
      return id;
    }
    checkTerms(stored, options);
    const changed = !sameTerms(stored, options) || stored.common !== arranged.common;
    if (changed) {
      await changeLedger(database, session, stored.id, (ledger) => rearrange(ledger, options));
      session.defer(subscriptions.arrange(names, stored.id, arranged), subscriptions.announce(names));
    }
    await session.all(commit);
    if (changed) monitor.wakeAll();
    return stored.id;
  });
}

/** Changes a subscription from outside its exchanges. Resolves to whether there is one. */
export function steer(database: Database, monitor: Monitor, name: string, change: Change): Promise<boolean> {
  return withNamed(database, monitor, name, (session, id) => changeLedger(database, session, id, change));
}

/** Forgets a subscription, with its waiting signals and its dead letters. */
export function removeSubscription(database: Database, monitor: Monitor, name: string): Promise<boolean> {
  return withNamed(database, monitor, name, (session, id) => session.defer(subscriptions.remove(database.names, id)));
}

/** Within a transaction, locks a subscription and changes it, if it is there. */
export async function changeLedger(database: Database, session: Session, id: number, change: Change): Promise<void> {
  const { names } = database;
  const { timeout } = database.settings;
  const how = { server: null, skipping: false, timeout, patience: timeout };
  const [row] = (await session.one(subscriptions.lock(names, [{ id, likes: [], most: 0 }], how))).locked;
  if (row === undefined) return;
  const ledger = new PostgresLedger(session, names, row, new Selection(row.patterns));
  session.defer(subscriptions.save(names, ledger.changes(await change(ledger))));
}

function withNamed(
  database: Database,
  monitor: Monitor,
  name: string,
  work: (session: Session, id: number) => Answer<void>,
): Promise<boolean> {
  const { names, settings } = database;
  return database.use(async (session) => {
    session.defer(begin, limitWaits(settings.timeout), subscriptions.lockAll(names));
    const [stored] = await session.all(subscriptions.find(names, name));
    if (stored !== undefined) {
      await work(session, stored.id);
      session.defer(subscriptions.announce(names));
    }
    await session.all(commit);
    monitor.wakeAll();
    return stored !== undefined;
  });
}
