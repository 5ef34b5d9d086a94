import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createSerde } from "@sig/serde";
import { msgpack } from "@sig/serde/msgpack";
import { describe, expect, test } from "vitest";
import { Session } from "../src/database/session.js";
import { setUp } from "../src/database/set-up.js";
import { MIGRATIONS } from "../src/sql/migrations.js";
import { namesFor } from "../src/sql/names.js";
import { sql } from "../src/sql/text.js";
import { dump, restore } from "./dump.js";
import { newSchema, noPostgres, openBus, replayed, signal, usePostgres } from "./server.js";

const FIXTURES = fileURLToPath(new URL("./fixtures/", import.meta.url));
const final = (text) => ({ code: "store_failed", retryable: false, message: expect.stringContaining(text) });

test("every format has a fixture", () => {
  expect(readdirSync(FIXTURES)).toEqual(MIGRATIONS.map((_, index) => `format-${index + 1}.sql`));
});

describe.skipIf(noPostgres)("the stored format", () => {
  const postgres = usePostgres();

  async function newDatabase() {
    const name = newSchema();
    await postgres.sql(`create database ${name}`);
    return postgres.url.replace(/postgres$/, name);
  }

  async function migrate(schema, migrations) {
    const client = await postgres.client();
    const settings = { schema, create: true, timeout: 60_000 };
    await setUp(new Session(client, (answer) => answer), namesFor(schema), settings, migrations).finally(() =>
      client.end(),
    );
  }

  test("many buses that start at once set it up once", async () => {
    const options = { schema: newSchema() };
    const buses = Array.from({ length: 12 }, () => openBus(postgres.url, options));
    await Promise.all(buses.map((bus) => bus.subscribe("**", () => {}, { name: "shared" })));
    const results = await Promise.all(buses.map((bus) => bus.publish(signal(1))));
    expect(new Set(results.map(({ position }) => position)).size).toBe(12);
    expect((await buses[0].stats()).subscriptions).toHaveLength(1);
  });

  test("nothing is made outside its schema, and with create: false nothing at all", async () => {
    const url = await newDatabase();
    const before = dump(url, "*", "--exclude-schema", "sig|pg_*|information_schema");
    await expect(openBus(url, { create: false }).stats()).rejects.toMatchObject(final(`no Sig store in schema "sig"`));
    expect((await (await postgres.client(url)).query("select from pg_namespace where nspname = 'sig'")).rows).toEqual(
      [],
    );
    await openBus(url, {}).publish(signal(1));
    expect(await replayed(openBus(url, { create: false }))).toEqual([1]);
    expect(dump(url, "*", "--exclude-schema", "sig|pg_*|information_schema")).toBe(before);
  });

  test.each([
    ["a newer format", "update $.sig_format set version = 99", "has format 99"],
    ["a table of someone else's", "drop schema $ cascade; create schema $; create table $.outbox ()", "of its own"],
  ])("%s is refused untouched", async (_, change, message) => {
    const schema = newSchema();
    await openBus(postgres.url, { schema }).publish(signal(1));
    await postgres.sql(change.replaceAll("$", schema));
    const before = dump(postgres.url, schema);
    await expect(openBus(postgres.url, { schema }).publish(signal(2))).rejects.toMatchObject(final(message));
    expect(dump(postgres.url, schema)).toBe(before);
  });

  test("the migrations that a store lacks run in order, once, and all or none", async () => {
    const schema = newSchema();
    await openBus(postgres.url, { schema }).publish(signal(1));
    const later = [
      ...MIGRATIONS,
      ({ s }) => sql`create table ${s}.steps as select count(*)::integer as step from ${s}.signals`,
      ({ s }) => sql`insert into ${s}.steps values (2)`,
    ];
    const before = dump(postgres.url, schema);
    await expect(migrate(schema, [...later, () => sql`select 1 / 0`])).rejects.toThrow("division by zero");
    expect(dump(postgres.url, schema)).toBe(before);

    await Promise.all([1, 2, 3].map(() => migrate(schema, later)));
    expect(await postgres.sql(`select step from ${schema}.steps`)).toEqual([{ step: 1 }, { step: 2 }]);
    expect(await postgres.sql(`select version from ${schema}.sig_format`)).toEqual([{ version: later.length }]);
  });

  test.each(readdirSync(FIXTURES))("%s opens whole, and ends up as a new store would be", async (file) => {
    const [url, fresh] = [await newDatabase(), await newDatabase()];
    restore(url, FIXTURES + file);
    const bus = openBus(url, { create: false, codec: createSerde({ alsoDecodes: [msgpack] }) });
    const long = "long".repeat(100);
    expect(await bus.stats()).toMatchObject({
      head: 6,
      subscriptions: [
        { name: "audit", pattern: "**", lag: 5, inFlight: 0, retrying: 0, deadLetters: 0 },
        { name: "billing", pattern: "order.*", lag: 2, inFlight: 0, retrying: 1, deadLetters: 1 },
      ],
    });
    const first = { at: new Date(0), total: 10n };
    expect(await replayed(bus)).toEqual([first, "retried", "parked", "dead", "packed", long, "relayed"]);
    expect(await replayed(bus, "**", { until: new Date("2024-01-01T00:00:02.5Z") })).toEqual([first, "retried"]);
    expect(await replayed(bus, "**", { correlationId: "first" })).toEqual([first, "dead"]);
    expect(await bus.publish(signal(0, { id: long }))).toEqual({ position: 6, duplicate: true });
    expect(await bus.deadLetters.list()).toMatchObject([
      { subscription: "billing", signal: { id: "dead" }, attempts: 1, error: { code: "card_declined" } },
    ]);

    const reminder = { name: "reminder", at: new Date("2999-01-01Z"), signal: { id: "reminded" } };
    expect(await bus.schedules.list()).toMatchObject(file === "format-1.sql" ? [] : [reminder]);

    const [billed, audited] = [[], []];
    await bus.subscribe("order.*", ({ id }, { attempt }) => void billed.push(`${id} ${attempt}`), {
      name: "billing",
      ordered: true,
    });
    await bus.subscribe("**", ({ id }) => void audited.push(id), { name: "audit" });
    await bus.idle();
    await bus.deadLetters.redrive({ subscription: "billing" });
    await bus.idle();
    expect(billed).toEqual(["retried 2", "relayed 1", "parked 1", "dead 1"]);
    expect(audited).toEqual(["retried", "parked", "dead", "packed", long, "relayed"]);

    // This fails if a released migration is edited, and not followed by a new one.
    await openBus(fresh, {}).stats();
    expect(dump(url, "sig", "--schema-only")).toBe(dump(fresh, "sig", "--schema-only"));
  });
});
