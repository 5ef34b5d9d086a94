import type { Database } from "../database/database.js";
import * as log from "../sql/log.js";

/** How the store stands, once all that was committed to the outbox before this call is in the log. */
export function look(database: Database, seen: number | null = null): Promise<log.Look & log.Surroundings> {
  const { names, settings } = database;
  return database.use(async (session) => {
    let found = await session.one(log.look(names, seen));
    if (found.readOnly) database.leaveStandby(session);
    const { outbox } = found.look;
    if (outbox !== null) {
      for (let more = true; more; ) ({ more } = await session.one(log.relay(names, outbox, settings.timeout)));
      found = await session.one(log.look(names, seen));
    }
    return { ...found, ...found.look };
  });
}
