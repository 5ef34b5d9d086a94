import { type BusiestKeys, busiestInLedger, commonOf, type Probe, stretchOf } from "@sig/bus/internal";
import type { StoreFile } from "./file.js";
import { SqliteLedger } from "./ledger.js";
import { search } from "./search.js";

export async function busiestKeys(file: StoreFile, name: string): Promise<BusiestKeys | undefined> {
  const { sql } = file;
  const row = sql.subscriptionByName.get(name);
  if (row === undefined) return undefined;
  const { head, terms, common, progress } = new SqliteLedger(file, row);
  const { recipient, topic } = commonOf(common);
  const probe =
    (statement: typeof sql.waitingInRange): Probe =>
    (after, through, limit) => {
      const positions = statement.all(row.id, after, through, limit).map(({ position }) => position);
      return stretchOf(positions, through, limit);
    };
  return busiestInLedger({
    head,
    terms,
    common,
    progress,
    selected: (after, through, limit) =>
      search(file, { after, through, limit, patterns: row.patterns, recipient, topic }),
    waiting: probe(sql.waitingInRange),
    queued: probe(sql.queuedInRange),
    keyCounts: (limit) => sql.keyCounts.all(row.id, limit),
    keysAt: (positions) => sql.keysAt.all(JSON.stringify(positions)),
  });
}
