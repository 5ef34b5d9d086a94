import { copyFileSync } from "node:fs";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { Kysely, SqliteDialect } from "kysely";
import { describe, expect, onTestFinished, test } from "vitest";
import { inboxCases } from "../../bus/test/inbox-cases.js";
import { envelopeOf, HOSTILE } from "../../bus/test/library-cases.js";
import { Database, DatabaseSync, hasBetterSqlite, inSavepoint } from "./application.mjs";
import { openBus, order, replayed, scratchFile } from "./scratch.js";

const UNDO = new Error("undo");

function connect(file: string, Driver = Database) {
  const db = new Driver(file);
  db.exec("PRAGMA busy_timeout = 60000; CREATE TABLE IF NOT EXISTS notes (id TEXT)");
  onTestFinished(() => void db.close());
  return db;
}

async function start(options = {}, Driver = Database) {
  const file = scratchFile();
  const db = connect(file, Driver);
  const bus = openBus(file, {
    driver: hasBetterSqlite && Driver === Database ? "better-sqlite3" : "node:sqlite",
    ...options,
  });
  await bus.ready();
  return { file, db, bus, logged: async () => (await replayed(bus)).map(({ signal }) => signal.data) };
}

/** Each runs `work` in a transaction, or given one in a savepoint. */
const LIBRARIES = {
  ...(hasBetterSqlite && {
    "better-sqlite3": [Database, (db, work) => db.transaction(() => work(db))()],
    Drizzle: [Database, (db, work, tx = drizzle(db)) => tx.transaction(work)],
  }),
  ...(DatabaseSync && { "node:sqlite": [DatabaseSync, inSavepoint] }),
};

describe.each(Object.entries(LIBRARIES))("a synchronous transaction of %s", (_, [Driver, within]) => {
  test("commits, rolls back and rolls back to a savepoint with its signals", async () => {
    const { db, bus, logged } = await start({}, Driver);
    const write = (id: string) => (tx) => {
      db.prepare("INSERT INTO notes VALUES (?)").run(id);
      bus.publishInSync(tx, order(id));
      if (id.includes("back")) throw UNDO;
    };
    expect(() => within(db, write("rolled back"))).toThrow(UNDO);
    within(db, (tx) => {
      write("before")(tx);
      expect(() => within(db, write("taken back"), tx)).toThrow(UNDO);
      within(db, write("kept"), tx);
    });
    expect(await logged()).toEqual(["before", "kept"]);
    expect(db.prepare("SELECT group_concat(id) AS ids FROM notes").get().ids).toBe("before,kept");
  });

  test("has one effect under onceSync, with hostile text in the signal and the name", async () => {
    const { db, bus } = await start({}, Driver);
    const cause = order(`${HOSTILE}\0`, envelopeOf(HOSTILE));
    const answers = [];
    const handler = (_, { attempt, onceSync, publishInSync }) => {
      within(db, (tx) => {
        answers.push(onceSync(tx));
        if (answers.at(-1)) publishInSync(tx, order(attempt, { type: "order.billed" }));
        if (attempt === 1) throw UNDO;
      });
      if (attempt === 2) throw new Error("after the commit");
    };
    await bus.subscribe("order.placed", handler, { name: HOSTILE, recipient: HOSTILE, retryInterval: 1 });
    within(db, (tx) => bus.publishInSync(tx, cause));
    await bus.idle();
    expect(answers).toEqual([true, true, false]);
    expect(await replayed(bus)).toMatchObject([{ signal: cause }, { signal: { data: 2, causationid: HOSTILE } }]);
  });

  test("refuses a call that an await has taken out of it, and a call that would need one", async () => {
    const { db, bus, logged } = await start({}, Driver);
    const calls = within(db, (tx) => ({
      escaped: Promise.resolve().then(() => bus.publishInSync(tx, order(1))),
      asynchronous: bus.publishIn(tx, order(2)),
    }));
    await Promise.all([
      expect(calls.escaped).rejects.toThrow(/in no transaction/),
      expect(calls.asynchronous).rejects.toThrow(/use publishInSync/),
    ]);
    expect(await logged()).toEqual([]);
  });
});

describe("the inbox", () =>
  inboxCases(() => {
    const file = scratchFile();
    const db = connect(file);
    return {
      open: (options) => openBus(file, options),
      once: (context) => db.transaction(() => context.onceSync(db))(),
      inbox: () => db.prepare("SELECT position FROM sig_inbox").pluck().all(),
    };
  }));

test("a transaction stores what publish would, and leaves last_insert_rowid alone", async () => {
  const signals = [order(1, envelopeOf("A")), order(2, { topic: "t" }), order(3)];
  const tables = [];
  for (const isInTransaction of [false, true]) {
    const { db, bus } = await start();
    const publish = (list) =>
      isInTransaction ? db.transaction(() => bus.publishInSync(db, list))() : bus.publish(list);
    db.exec("UPDATE sig_store SET trimmed = 10; INSERT INTO notes (rowid) VALUES (77)");
    await publish([signals[0], signals[0], signals[1]]);
    // The clock was an hour fast.
    db.exec("UPDATE sig_signals SET stored_at = stored_at + 3600000");
    await publish(signals);
    expect(db.prepare("SELECT last_insert_rowid()").pluck().get()).toBe(77);
    const [stored, ...others] = ["signals", "addresses", "clock_steps"].map((name) =>
      db.prepare(`SELECT * FROM sig_${name}`).all(),
    );
    tables.push([
      stored.map((row) => ({ ...row, stored_at: Math.round((row.stored_at - Date.now()) / 3.6e6) + 1 })),
      others,
    ]);
  }
  expect(tables[1]).toEqual(tables[0]);
  expect(tables[1][1][1]).toEqual([{ position: 13 }]);
});

test("a synchronous call before the store is open, or on Drizzle's db, says what to do", async () => {
  const file = scratchFile();
  const [db, bus] = [connect(file), openBus(file)];
  expect(db.transaction(() => bus.publishInSync(db, order()))).toThrow(/await bus.ready\(\)/);
  expect(() => bus.publishInSync(drizzle(db), order())).toThrow(/Drizzle's db is not a transaction/);
});

const kyselyOn = (database) => new Kysely({ dialect: new SqliteDialect({ database }) });

test("a transaction on another file is refused, whether or not that has a store", async () => {
  const [{ bus }, other] = [await start(), await start()];
  const unopened = openBus(scratchFile());
  for (const db of [other.db, connect(scratchFile()), connect(":memory:")]) {
    expect(db.transaction(() => bus.publishInSync(db, order()))).toThrow(/not on the store's file/);
    for (const one of [bus, unopened]) {
      const work = kyselyOn(db)
        .transaction()
        .execute((trx) => one.publishIn(trx, order()));
      await expect(work).rejects.toThrow(/not on the store's file/);
    }
  }
  expect(await other.logged()).toEqual([]);
});

test("the first call, in a transaction that holds off the migration, is not lost if its bus then closes", async () => {
  const file = scratchFile();
  copyFileSync(new URL("fixtures/format-1.sqlite", import.meta.url), file);
  const [db, bus] = [kyselyOn(connect(file)), openBus(file)];
  await db.transaction().execute(async (trx) => {
    await trx.insertInto("notes").values({ id: "1" }).execute();
    await bus.publishIn(trx, order("early", { type: "early" }));
    await bus.close();
  });
  expect(await replayed(openBus(file), { after: 6 })).toMatchObject([{ position: 7, signal: { data: "early" } }]);
});

test("with create: false, a first call makes no table", async () => {
  const file = scratchFile();
  const [db, bus] = [kyselyOn(connect(file)), openBus(file, { create: false })];
  const work = db.transaction().execute((trx) => bus.publishIn(trx, order()));
  await expect(work).rejects.toMatchObject({ details: { reason: "missing" } });
});

test("a file that a later version has migrated is not written to", async () => {
  const { db, bus } = await start();
  db.exec("UPDATE sig_store SET format = format + 1");
  expect(db.transaction(() => bus.publishInSync(db, order()))).toThrow(/later version of Sig/);
});

test("a plain publish inside a write transaction points to the right call", async () => {
  const { db, bus } = await start({ lockTimeout: 20 });
  db.exec("BEGIN IMMEDIATE");
  await expect(bus.publish(order())).rejects.toThrow(/your own transaction.*publishIn/);
});

test("a transaction that cannot get the lock is told how to wait for it", async () => {
  const { file, db, bus } = await start();
  connect(file).exec("BEGIN IMMEDIATE");
  db.exec("PRAGMA busy_timeout = 0");
  expect(db.transaction(() => bus.publishInSync(db, order()))).toThrow(
    expect.objectContaining({ retryable: true, message: expect.stringContaining("busy timeout") }),
  );
});
