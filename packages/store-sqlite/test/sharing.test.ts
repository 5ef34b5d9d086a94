import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { runSharing } from "@sig/harness";
import { expect, test } from "vitest";
import { CLEAN_EXIT, startScript } from "./processes.js";
import { openBus, openSql, order, orders, scratchFile } from "./scratch.js";

async function startConsumer(file: string, behaviour: "succeed" | "fail" | "hang", options = {}) {
  const consumer = startScript("subscribe", file, behaviour, JSON.stringify(options));
  await expect.poll(() => consumer.lines).toContain("ready");
  return consumer;
}

test("processes that share a name share the work, and repeat none of it", async () => {
  const store = { storeModule: fileURLToPath(new URL("store.mjs", import.meta.url)), storeArgument: scratchFile() };

  expect(await runSharing({ store, processes: 3, signals: 600 })).toMatchObject({ missing: 0, repeats: 0 });
});

test("a kill between attempts does not reset their count, and a redrive from another process wakes the consumer", async () => {
  const file = scratchFile();
  const bus = openBus(file);
  const options = { maxAttempts: 2, retryInterval: 1500, lease: 1000 };
  const first = await startConsumer(file, "fail", options);
  await bus.publish(order());
  await expect.poll(() => first.lines).toContainEqual({ stored: 1 });
  first.child.kill("SIGKILL");
  await first.ended;

  const second = await startConsumer(file, "fail", options);
  await expect.poll(() => bus.deadLetters.list()).toMatchObject([{ position: 1, attempts: 2 }]);
  expect(second.lines).not.toContainEqual({ position: 1, attempt: 1 });

  await bus.deadLetters.redrive({ subscription: "billing" });
  await expect.poll(() => second.lines).toContainEqual({ position: 1, attempt: 1 });
});

test("a live process keeps its signal past the lease, and one that is frozen loses it and is aborted", {
  tags: ["slow"],
}, async () => {
  const file = scratchFile();
  const bus = openBus(file);
  const lease = 6000;
  const slow = await startConsumer(file, "hang", { lease });
  await bus.publish(order());
  await expect.poll(() => slow.lines).toContainEqual({ position: 1, attempt: 1 });

  const handled: number[] = [];
  await bus.subscribe("order.*", (_, { position }) => handled.push(position), { name: "billing", lease });
  await sleep(lease * 1.5);
  expect(handled).toEqual([]);

  // Stopped while this test has the write lock, so that it cannot be stopped with the lock.
  const sql = openSql(file);
  sql.exec("BEGIN IMMEDIATE");
  slow.child.kill("SIGSTOP");
  await sleep(100);
  sql.exec("COMMIT");
  await expect.poll(() => handled).toEqual([1]);
  slow.child.kill("SIGCONT");

  await expect.poll(() => slow.lines).toContainEqual({ aborted: "lease_lost" });
  expect((await bus.stats()).subscriptions).toMatchObject([{ lag: 0, deadLetters: 0 }]);
});

test("consumers with nothing to do write nothing", async () => {
  const file = scratchFile();
  const bus = openBus(file, { retention: { maxCount: 1 } });
  const other = await startConsumer(file, "succeed");
  await bus.subscribe("order.*", () => {}, { name: "billing" });
  await bus.publish(orders(5));
  const sql = openSql(file);
  await expect.poll(() => sql.rows("SELECT position FROM sig_signals")).toEqual([[5]]);
  await bus.idle();
  const before = sql.rows("PRAGMA data_version");

  await sleep(300);
  await bus.idle();
  other.child.stdin.end();

  expect(await other.ended).toEqual(CLEAN_EXIT);
  expect(sql.rows("PRAGMA data_version")).toEqual(before);
});
