import type { Database } from "../database/database.js";
import type { Session } from "../database/session.js";
import * as log from "../sql/log.js";
import { begin, commit } from "../sql/transaction.js";

/** Shows readers what has just been seen to reach the synchronous standby. */
export async function confirm(
  database: Database,
  session: Session,
  unconfirmed: log.Unconfirmed | null,
): Promise<void> {
  if (unconfirmed === null) return;
  session.defer(begin, log.confirm(database.names, unconfirmed));
  await session.all(commit);
}

/** Resolves once every signal that was stored before the call is durable, and readers see it. */
export function secure(database: Database): Promise<void> {
  return database.use(async (session) => {
    const { unconfirmed } = await session.one(log.secure(database.names, database.settings.timeout));
    await confirm(database, session, unconfirmed);
  });
}
