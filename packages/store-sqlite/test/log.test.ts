import { randomBytes } from "node:crypto";
import { createSerde } from "@sig/serde";
import { msgpack } from "@sig/serde/msgpack";
import { expect, test } from "vitest";
import { openBus, openSql, order, orders, replayed, runSql, scratchFile } from "./scratch.js";

test("a signal that was stored under a fast clock spoils no later search by time, nor retention", async () => {
  const file = scratchFile();
  const bus = openBus(file);
  const since = async (time: number) =>
    (await replayed(bus, { since: new Date(time) })).map(({ position }) => position);
  const began = Date.now();
  await bus.publish(orders(2));
  runSql(file, `UPDATE sig_signals SET stored_at = ${began + 365 * 86_400_000} WHERE position = 2`);
  await bus.publish(orders(2));

  expect([await since(began), await since(Date.now() + 1)]).toEqual([[1, 2, 3, 4], []]);
  await openBus(file, { retention: { maxAge: 1 } }).ready();
  await expect.poll(() => replayed(bus)).toEqual([]);
});

test("any bytes come back as they went in, however they are cut into pages", async () => {
  const bus = openBus(scratchFile(), { codec: createSerde({ format: msgpack }) });
  const bodies = [0, 1, 3_000_000, 9000, 5_000_000, 3, 2_000_000].map((size) => randomBytes(size));
  const handled: unknown[] = [];
  await bus.publish(bodies.map((body) => order(body)));
  await bus.subscribe("order.*", ({ data }) => handled.push(data), { name: "billing" });
  await bus.idle();

  const same = (all: unknown[]) => all.map((data, at) => bodies[at]?.equals(data as Uint8Array));
  expect(same(handled)).toEqual(bodies.map(() => true));
  expect(same((await replayed(bus)).map(({ signal }) => signal.data))).toEqual(bodies.map(() => true));
});

test("a rare pattern is found across a long stretch of others", async () => {
  const bus = openBus(scratchFile(), { durability: "relaxed" });
  const rare = () => order(null, { type: "refund.made" });
  const handled: number[] = [];
  await bus.publish([rare(), ...orders(10_000), rare(), rare(), ...orders(12_000), rare()]);
  await bus.subscribe("refund.*", (_, { position }) => handled.push(position), { name: "refunds" });
  await bus.idle();

  expect(handled).toEqual([1, 10_002, 10_003, 22_004]);
});

test("a signal that was damaged or deleted by hand becomes a dead letter, and blocks nothing", async () => {
  const file = scratchFile();
  const bus = openBus(file);
  await bus.publish(orders(3));
  const failing = await bus.subscribe("**", () => Promise.reject(new Error("no")), { name: "billing", maxAttempts: 1 });
  await bus.idle();
  await failing.close();
  runSql(file, "UPDATE sig_signals SET body = 'é{' WHERE position = 1; DELETE FROM sig_signals WHERE position = 2");

  const handled: unknown[] = [];
  await bus.deadLetters.redrive({ subscription: "billing" });
  await bus.subscribe("**", ({ data }) => handled.push(data), { name: "billing" });
  await bus.idle();

  expect(handled).toEqual([2]);
  expect(await bus.deadLetters.list()).toMatchObject([
    { position: 1, raw: new TextEncoder().encode("é{"), error: { code: "decode_failed" } },
    { position: 2, raw: new Uint8Array(), error: { code: "decode_failed" } },
  ]);
});

test("thousands of dead letters are listed, redriven and purged in steps, and counted right", async () => {
  const file = scratchFile();
  const bus = openBus(file);
  await bus.publish(orders(2500));
  await bus.subscribe("**", () => Promise.reject("no"), { name: "billing", maxAttempts: 1 });
  await bus.idle();

  expect(await bus.deadLetters.redrive({ subscription: "billing" })).toBe(2500);
  await bus.idle();
  const ids = (await bus.deadLetters.list({ limit: 10_000 })).map(({ id }) => id);
  expect(ids).toEqual(Array.from({ length: 2500 }, (_, index) => 2501 + index));
  expect(await bus.deadLetters.purge({ subscription: "billing", ids: ids.slice(1) })).toBe(2499);
  expect((await bus.stats()).subscriptions).toMatchObject([{ lag: 0, retrying: 0, deadLetters: 1 }]);
  expect(openSql(file).rows("SELECT id FROM sig_dead_letters")).toEqual([[2501]]);
});

test("JSON signals can be queried with plain SQL", async () => {
  const file = scratchFile();
  await openBus(file).publish(order({ total: 19.99 }));

  expect(openSql(file).rows("SELECT CAST(body AS TEXT) ->> '$.data.total' FROM sig_signals")).toEqual([[19.99]]);
});
