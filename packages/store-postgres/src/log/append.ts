import { groupCommit } from "@sig/bus/internal";
import type { PublishResult, Signal } from "@sig/core";
import type { Database } from "../database/database.js";
import * as log from "../sql/log.js";
import type { Monitor } from "../waking/monitor.js";
import { confirm } from "./durability.js";
import { packRows, type Row, toRows } from "./rows.js";

/** After this many appends in a row with nobody else's between them, a bus takes itself for the only publisher. */
const ALONE_AFTER = 8;

/** The store's `append`. Calls that overlap share one round trip and one commit. */
export function appender(
  database: Database,
  monitor: Monitor,
): (signals: readonly Signal[]) => Promise<readonly PublishResult[]> {
  const { codecs, timeout } = database.settings;
  let [newest, inARow] = [0, 0];
  const commit = groupCommit<Row>(async (rows) => {
    const result = await database.use(async (session) => {
      const { result } = await session.one(log.append(database.names, packRows(rows), inARow >= ALONE_AFTER, timeout));
      await confirm(database, session, result.unconfirmed);
      return result;
    });
    inARow = result.after === newest ? inARow + 1 : 0;
    newest = result.positions.reduce((highest, position) => Math.max(highest, position), result.after);
    return announce(monitor, result, rows);
  });

  return (signals) => {
    try {
      return signals.length === 0 ? Promise.resolve([]) : commit(toRows(signals, codecs[0]));
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

/** Wakes those who wait for what an append has added, which must be safe by now, and gives the result for each signal. */
export function announce(monitor: Monitor, { after, positions }: log.Placed, rows?: readonly Row[]): PublishResult[] {
  let head = after;
  const results = positions.map((position) => {
    const duplicate = position <= head;
    if (!duplicate) head = position;
    return { position, duplicate };
  });
  if (head > after) monitor.appended(after, head, rows);
  return results;
}
