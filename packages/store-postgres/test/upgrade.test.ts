import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { dump, restore } from "./dump.js";
import { newSchema, noPostgres, openBus, signal, usePostgres } from "./server.js";

const FORMAT_1 = fileURLToPath(new URL("./fixtures/format-1.sql", import.meta.url));
const UNKNOWN = "\u0002";

/** What a publisher of format 1 sends. */
const oldAppend = (id) =>
  `call sig.append('{${id}}'::text[], '{/shop}'::text[], '{a.b}'::text[], '{null}'::text[], '{null}'::text[],
    '{json}'::text[], '{x}'::bytea[], 60000, null)`;

describe.skipIf(noPostgres)("the upgrade from format 1", () => {
  const postgres = usePostgres();
  const login = () => `login password '${new URL(postgres.url).password}'`;

  /** The sample, in a database of its own. It belongs to a role that is no superuser. */
  async function oldStore() {
    const name = newSchema();
    await postgres.sql(`create role ${name} ${login()}`);
    await postgres.sql(`create database ${name} owner ${name}`);
    const urlOf = (role) => Object.assign(new URL(postgres.url), { username: role, pathname: name }).href;
    restore(urlOf(name), FORMAT_1);
    const admin = await postgres.client(urlOf("postgres"));
    return { owner: name, urlOf, url: urlOf(name), sql: async (text) => (await admin.query(text)).rows };
  }

  test.each(["its owner", "a superuser"])("by %s gives what is new the owner and grants of the old", async (who) => {
    const { owner, urlOf, sql } = await oldStore();
    const [app, reader] = [`${owner}_app`, `${owner} "reader"`.replaceAll('"', '""')];
    await sql(`
      create role ${app} ${login()}; create role "${reader}"; grant usage on schema sig to ${app};
      grant select, insert, update, delete on all tables in schema sig to ${app};
      grant select on all tables in schema sig to "${reader}" with grant option;
      revoke all on all routines in schema sig from public; grant execute on all routines in schema sig to ${app};
      alter default privileges grant select on tables to public;
      create table sig.theirs ()`);
    await openBus(urlOf(who === "its owner" ? owner : "postgres"), {}).stats();

    const sorted = (acl) => `array(select unnest(${acl})::text order by 1)`;
    const tables = "pg_class where relnamespace = 'sig'::regnamespace and relkind = 'r' and relname <> 'theirs'";
    expect(await sql(`select distinct relowner, ${sorted("relacl")} from ${tables}`)).toHaveLength(1);
    expect(
      await sql(`select distinct proowner, ${sorted("proacl")} from pg_proc where pronamespace = 'sig'::regnamespace`),
    ).toHaveLength(1);
    expect(await sql("select relowner::regrole, relreplident from pg_class where relname = 'theirs'")).toEqual([
      { relowner: "postgres", relreplident: "d" },
    ]);
    await openBus(urlOf(app), {}).publish(signal(1, { recipient: "acme" }));
  });

  test("by a role that may only use the store is refused, and changes nothing", async () => {
    const { owner, url, urlOf, sql } = await oldStore();
    await sql(`create role ${owner}_app ${login()}; grant all on schema sig to ${owner}_app;
      grant all on all tables in schema sig to ${owner}_app`);
    const before = dump(url, "sig");
    await expect(openBus(urlOf(`${owner}_app`), {}).publish(signal(1))).rejects.toMatchObject({
      retryable: false,
      message: expect.stringContaining(`may not migrate it to 2: open it once as its owner, "${owner}"`),
    });
    expect(dump(url, "sig")).toBe(before);
  });

  test("works under a publication of all tables, and leaves each with a replica identity", async () => {
    const { url, sql } = await oldStore();
    await sql("create publication everything for all tables");
    await openBus(url, {}).stats();
    expect(
      await sql(`select relname from pg_class where relnamespace = 'sig'::regnamespace and relkind = 'r'
        and relreplident <> 'f' and not exists (select from pg_index where indrelid = pg_class.oid and indisprimary)`),
    ).toEqual([]);
  });

  test("neither rewrites nor indexes what grows", async () => {
    const { url, sql } = await oldStore();
    const files = `select relname, relfilenode, array(select indexrelid from pg_index where indrelid = oid order by 1)
      from pg_class where relname in ('signals', 'outbox', 'waiting', 'dead_letters') order by 1`;
    const before = await sql(files);
    await openBus(url, {}).stats();
    expect(await sql(files)).toEqual(before);
  });

  test("marks as unaddressed what an old publisher stores, even one that was waiting for the migration", async () => {
    const { url, sql } = await oldStore();
    const [publisher, blocker] = [await postgres.client(url), await postgres.client(url)];
    await publisher.query(oldAppend("before"));
    // An event trigger holds the migration up midway.
    await sql(`create function hold() returns event_trigger language plpgsql as
        'begin set local lock_timeout = 0; perform pg_advisory_xact_lock(1); end';
      create event trigger hold on ddl_command_end execute function hold()`);
    await blocker.query("select pg_advisory_lock(1)");
    const waiting = () => sql("select from pg_locks where locktype = 'advisory' and not granted");

    const bus = openBus(url, {});
    const migrating = bus.stats();
    await expect.poll(waiting).toHaveLength(1);
    const during = publisher.query(oldAppend("during"));
    await expect.poll(waiting).toHaveLength(2);
    await blocker.query("select pg_advisory_unlock(1)");
    await Promise.all([migrating, during]);
    await publisher.query(oldAppend("after"));
    await bus.idle();

    expect(await sql("select addressed_after from sig.log")).toEqual([{ addressed_after: "7" }]);
    expect(await sql("select id, recipient from sig.addresses join sig.signals using (position) order by id")).toEqual(
      ["after", "during", "relayed"].map((id) => ({ id, recipient: UNKNOWN })),
    );
  });

  test("gives way to a transaction that has written to the outbox, and publishers go on meanwhile", async () => {
    const { url, sql } = await oldStore();
    const [open, publisher] = [await postgres.client(url), await postgres.client(url)];
    await open.query("begin; lock table sig.outbox in row exclusive mode");
    await expect(openBus(url, { timeout: 1500 }).stats()).rejects.toMatchObject({
      retryable: true,
      message: expect.stringContaining("another transaction holds its tables"),
    });

    const migrating = openBus(url, {}).stats();
    await expect.poll(() => sql("select from pg_locks where not granted"), { interval: 5 }).toHaveLength(1);
    await publisher.query(oldAppend("meanwhile"));
    await open.query("commit");
    expect(await migrating).toMatchObject({ head: 7 });
  });
});
