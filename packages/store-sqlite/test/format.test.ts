import { copyFileSync } from "node:fs";
import { createSerde } from "@sig/serde";
import { msgpack } from "@sig/serde/msgpack";
import { expect, test } from "vitest";
import { MIGRATIONS } from "../src/worker/migrations.js";
import { openBus, openSql, order, replayed, scratchFile } from "./scratch.js";

function copyOfFormat(format: number) {
  const file = scratchFile();
  copyFileSync(new URL(`fixtures/format-${format}.sqlite`, import.meta.url), file);
  return file;
}

test.each(MIGRATIONS.map((_, index) => index + 1))("a file of format %i opens whole", async (format) => {
  const bus = openBus(copyOfFormat(format), { codec: createSerde({ alsoDecodes: [msgpack] }) });

  const log = (await replayed(bus)).map(({ signal }) => signal);
  expect(log.map(({ id }) => id)).toEqual(["handled", "dead", "retrying", "parked", "unread", "other"]);
  expect(log[0]).toMatchObject({ time: "2026-03-01T10:00:00Z", subject: "A", data: { at: new Date(0), cents: 1999n } });
  expect(await replayed(bus, { correlationId: "handled" })).toMatchObject([{ position: 1 }, { position: 2 }]);
  expect(await bus.publish(order(null, { id: "dead" }))).toEqual({ position: 2, duplicate: true });
  expect(await bus.stats()).toMatchObject({
    head: 6,
    subscriptions: [
      { name: "audit", pattern: ["order.**", "refund.*"], lag: 2, inFlight: 0, retrying: 0, deadLetters: 0 },
      { name: "billing", pattern: "order.*", lag: 3, inFlight: 0, retrying: 1, deadLetters: 1 },
    ],
  });
  expect(await bus.deadLetters.list()).toMatchObject([
    { id: 1, subscription: "billing", position: 2, signal: log[1], attempts: 1, error: { code: "card_declined" } },
  ]);

  const runs: string[] = [];
  const handler = ({ id }: { id: string }, { subscription = "", attempt = 0 }) =>
    runs.push(`${subscription} ${id} ${attempt}`);
  await bus.deadLetters.redrive({ subscription: "billing" });
  await bus.subscribe("order.*", handler, { name: "billing", ordered: true });
  await bus.subscribe(["order.**", "refund.*"], handler, { name: "audit" });
  await bus.idle();

  expect(runs.toSorted()).toEqual([
    "audit other 1",
    "audit unread 1",
    "billing dead 1",
    "billing parked 1",
    "billing retrying 2",
    "billing unread 1",
  ]);
  expect(runs.indexOf("billing retrying 2")).toBeLessThan(runs.indexOf("billing parked 1"));
  expect(await bus.publish(order())).toEqual({ position: 7, duplicate: false });
});

test("the tables have not changed without a new format", async () => {
  const file = scratchFile();
  await openBus(file).stats();
  const schema = (path: string) => openSql(path).rows("SELECT name, sql FROM sqlite_schema ORDER BY name");

  expect(schema(file)).toEqual(schema(copyOfFormat(MIGRATIONS.length)));
});
