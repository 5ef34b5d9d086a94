import { BACKLOG, joining, positionBefore, RECORDS, seek, setPaused, TIMETABLE } from "@sig/bus/internal";
import type { ConnectOptions, StoreConnection } from "@sig/bus/store";
import { Database } from "./database/database.js";
import type { PostgresPool } from "./database/driver.js";
import { appender } from "./log/append.js";
import { look } from "./log/outbox.js";
import { read } from "./log/read.js";
import { startRetention } from "./log/retention.js";
import { stragglerSecurer } from "./log/stragglers.js";
import { postgresRecords } from "./records/records.js";
import { postgresTimetable } from "./records/timetable.js";
import type { Settings } from "./settings.js";
import { clock, divide } from "./sql/surveys.js";
import { backlogReader } from "./subscription/backlog.js";
import { consumers } from "./subscription/consumer.js";
import { listDeadLetters, purge, redrive } from "./subscription/dead-letters.js";
import { removeSubscription, steer } from "./subscription/membership.js";
import { statsReader } from "./subscription/stats.js";
import { PostgresJoined } from "./transactions/joined.js";
import { Monitor } from "./waking/monitor.js";

/** One bus's way into the store. */
export function connect(
  urlOrPool: string | PostgresPool,
  settings: Settings,
  { report }: ConnectOptions = {},
): StoreConnection<unknown> {
  const database = new Database(urlOrPool, settings, report);
  const secureStragglers = stragglerSecurer(database);
  const monitor = new Monitor(database, secureStragglers);
  startRetention(database);
  const records = postgresRecords(database);

  return {
    ...{
      [BACKLOG]: backlogReader(database),
      [RECORDS]: records,
      [TIMETABLE]: postgresTimetable(database, records, monitor),
    },
    append: appender(database, monitor),
    ...joining({ join: (caller, transaction) => new PostgresJoined(database, monitor, caller, transaction) }),
    async head(before) {
      let { head, unconfirmed } = await look(database);
      if (unconfirmed) ({ head } = await secureStragglers().then(() => look(database)));
      if (before === undefined) return head;
      const { divisions, now } = await database.one(divide(database.names, before.getTime()));
      return positionBefore(divisions, now);
    },
    now: async () => (await database.one(clock(database.names))).now,
    read: (query) => read(database, query),
    watch: (wake) => monitor.add(wake),
    consume: consumers(database, monitor),
    removeSubscription: (name) => removeSubscription(database, monitor, name),
    setPaused: (name, paused) => steer(database, monitor, name, (ledger) => setPaused(ledger, paused)),
    seek: (name, after) => steer(database, monitor, name, (ledger) => seek(ledger, after)),
    listDeadLetters: (query) => listDeadLetters(database, query),
    redrive: (selection) => redrive(database, monitor, selection),
    purge: (selection) => purge(database, selection),
    stats: statsReader(database),
    close: () => database.close(),
  };
}
