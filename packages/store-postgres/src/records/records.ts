import { type Change, groupCommit, type Records, type Written } from "@sig/bus/internal";
import type { Codec } from "@sig/core";
import type { Database } from "../database/database.js";
import { logTrimmer } from "../log/retention.js";
import { packRows, type Row, toRows } from "../log/rows.js";
import * as statements from "../sql/records.js";

/** A change, with its signal. `terms` has the short names that `change_records` reads. */
interface Entry extends Row {
  readonly terms: Readonly<Record<string, string | number | undefined>>;
}

const NO_SIGNAL: Row = {
  id: "",
  source: "",
  type: "",
  key: null,
  correlationId: null,
  encoding: "",
  body: new Uint8Array(),
  recipient: null,
  topic: null,
};

export function postgresRecords(database: Database): Records {
  const { names, settings } = database;
  const commit = groupCommit(async (entries: readonly Entry[]): Promise<Written[]> => {
    const changes = entries.map(({ terms }) => terms);
    const { result } = await database.one(statements.write(names, changes, packRows(entries), settings.timeout));
    return result.map(([applied, due]) => ({ applied, due }));
  });
  return {
    async get(space, wanted) {
      const found = new Map((await database.all(statements.get(names, space, wanted))).map((row) => [row.name, row]));
      return wanted.map((name) => found.get(name));
    },
    list: async (space, query) => database.all(statements.list(names, space, query)),
    write: async (space, changes) =>
      changes.length === 0 ? [] : commit(changes.map((change) => toEntry(space, change, settings.codecs[0]))),
    expire: async (space, limit) => (await database.one(statements.expire(names, space, limit))).count,
    trimLog: logTrimmer(database),
  };
}

function toEntry(space: string, change: Change, codec: Codec): Entry {
  const { name, ifVersion } = change;
  if (change.remove) return { ...NO_SIGNAL, terms: { s: space, n: name, i: ifVersion } };
  const { value, due, delay, since, signal } = change;
  const [row = NO_SIGNAL] = toRows(signal ? [signal] : [], codec);
  return { ...row, terms: { s: space, n: name, i: ifVersion, v: value, a: due, d: delay, r: since } };
}
