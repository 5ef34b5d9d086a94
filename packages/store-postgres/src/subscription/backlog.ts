import { type BacklogReader, busiestInLedger, type Probe, stretchOf } from "@sig/bus/internal";
import type { Database } from "../database/database.js";
import { Selection } from "../log/selection.js";
import * as backlog from "../sql/backlog.js";
import { scan } from "../sql/log.js";
import { type Sql, sql } from "../sql/text.js";

/** It takes no lock, so a role that may not write can call it, and it holds up no consumer. */
export function backlogReader(database: Database): BacklogReader {
  const { names } = database;
  return async (name) => {
    const [row] = await database.all(backlog.standing(names, name));
    if (row === undefined) return undefined;
    const probe =
      (table: Sql): Probe =>
      async (after, through, limit) => {
        const rows = await database.all(backlog.inRange(table, row.id, { after, through, limit }));
        return stretchOf(positionsOf(rows), through, limit);
      };
    return busiestInLedger({
      head: row.head,
      terms: row,
      common: row.common,
      progress: row,
      selected: selectedBy(database, row),
      waiting: probe(sql`${names.s}.waiting`),
      queued: probe(sql`${names.s}.queued`),
      keyCounts: (limit) => database.all(backlog.keyCounts(names, row.id, limit)),
      keysAt: (positions) => database.all(backlog.keysAt(names, positions)),
    });
  };
}

/** What was stored without its addresses counts for every one, as it does in the lag. */
function selectedBy(database: Database, row: backlog.Standing): Probe {
  const { names } = database;
  const selection = new Selection(row.patterns);
  const byTypeThrough = (row.recipient ?? row.topic) === null ? row.head : row.addressedAfter;
  return async (after, through, limit) => {
    if (after < byTypeThrough) {
      const found = await database.one(scan(names, after, Math.min(through, byTypeThrough), selection.likes, limit));
      const picked = selection.pick(found.scan, limit, Number.POSITIVE_INFINITY);
      return { positions: positionsOf(picked.entries), through: picked.through };
    }
    const rows = await database.all(backlog.addressed(names, row, { after, through, limit }));
    const positions = positionsOf(rows.filter(({ type }) => selection.matches(type)));
    return { ...stretchOf(positionsOf(rows), through, limit), positions };
  };
}

function positionsOf(rows: readonly { readonly position: number }[]): number[] {
  return rows.map(({ position }) => position);
}
