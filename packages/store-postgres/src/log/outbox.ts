import type { Signal } from "@sig/core";
import { checkArgument } from "@sig/core/internal";
import type { Database } from "../database/database.js";
import { clientRule, type PostgresClient } from "../database/driver.js";
import * as log from "../sql/log.js";
import { packRows, sizeOf, toRows } from "./rows.js";

/** Writes signals to the outbox, within whatever transaction the client is in. */
export async function addToOutbox(
  database: Database,
  client: PostgresClient,
  signals: readonly Signal[],
): Promise<void> {
  checkArgument("publishIn", "the first argument", client, clientRule);
  const rows = toRows(signals, database.settings.codecs[0]);
  if (rows.length === 0) return;
  await database.open();
  const { text, values } = log.addToOutbox(database.names, packRows(rows), sizeOf(rows));
  const config = { text, values };
  await database.bounded(client.query(config));
}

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
