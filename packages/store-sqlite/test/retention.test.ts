import { statSync } from "node:fs";
import { SigError } from "@sig/core";
import { expect, test } from "vitest";
import { startScript } from "./processes.js";
import { openBus, openSql, order, orders, scratchFile } from "./scratch.js";

const MEBIBYTE = 1024 * 1024;
const kept = (sql: ReturnType<typeof openSql>) => () => sql.rows("SELECT position FROM sig_signals").flat();

test("positions and the ids of dead letters are not reused once the log is empty", async () => {
  const file = scratchFile();
  for (const turn of [1, 2]) {
    const bus = openBus(file, { retention: { maxAge: 1 } });
    await bus.subscribe("**", () => Promise.reject(new Error("declined")), { name: "billing", maxAttempts: 1 });
    expect(await bus.publish(order())).toEqual({ position: turn, duplicate: false });
    await bus.idle();
    expect(await bus.deadLetters.list()).toMatchObject([{ id: turn }]);
    await bus.removeSubscription("billing");
    await expect.poll(kept(openSql(file))).toEqual([]);
    expect((await bus.stats()).head).toBe(turn);
    await bus.close();
  }
});

test("spares retries, dead letters and running signals, and removes each once it is let go", async () => {
  const file = scratchFile();
  const bus = openBus(file, { retention: { maxCount: 1 } });
  const running = new AbortController();
  const handler = async (_: unknown, { position }: { position: number }) => {
    if (position === 2) throw new SigError("declined", "for good", { retryable: false });
    if (position === 3000) throw new SigError("busy", "later", { retryAfter: 600_000 });
    if (position === 5998) await expect.poll(() => running.signal.aborted).toBe(true);
  };
  await bus.subscribe("**", handler, { name: "billing", timeout: 600_000 });
  await bus.publish(orders(6000));
  const log = kept(openSql(file));

  await expect.poll(log).toEqual([2, 3000, 5998, 6000]);
  running.abort();
  await expect.poll(log).toEqual([2, 3000, 6000]);
  await bus.deadLetters.purge({ subscription: "billing" });
  await expect.poll(log).toEqual([3000, 6000]);
  await bus.removeSubscription("billing");
  await expect.poll(log).toEqual([6000]);
});

test("reaches what is let go behind thousands that must stay", async () => {
  const file = scratchFile();
  const bus = openBus(file, { retention: { maxCount: 1 } });
  await bus.subscribe("**", () => Promise.reject("no"), { name: "billing", maxAttempts: 1 });
  await bus.publish(orders(3000));
  await bus.idle();
  const sql = openSql(file);
  await expect.poll(() => sql.rows("SELECT trimmed FROM sig_store")).toEqual([[2999]]);
  const [letter] = await bus.deadLetters.list({ after: 2900, limit: 1 });

  await bus.deadLetters.purge({ subscription: "billing", ids: [letter?.id as number] });
  await expect.poll(kept(sql)).not.toContain(letter?.position);
  expect(kept(sql)()).toHaveLength(2999);
});

test("the file stops growing under a steady load", async () => {
  const file = scratchFile();
  const bus = openBus(file, { retention: { maxCount: 100 } });
  await bus.subscribe("**", () => {}, { name: "billing" });
  const sql = openSql(file);
  const pages: number[] = [];
  for (let round = 0; round < 6; round++) {
    await bus.publish(orders(3000));
    await expect.poll(kept(sql)).toHaveLength(100);
    pages.push(sql.rows("PRAGMA page_count")[0]?.[0]);
  }

  expect(pages.at(-1)).toBeLessThan((pages[0] as number) * 1.2);
});

test("the WAL shrinks again after a reader has made it grow", async () => {
  const file = scratchFile();
  const bus = openBus(file);
  await bus.publish(order());
  const reader = openSql(file);
  reader.exec("BEGIN; SELECT * FROM sig_store");
  await startScript("publish", file, "25", `${MEBIBYTE}`).ended;
  expect(statSync(`${file}-wal`).size).toBeGreaterThan(25 * MEBIBYTE);
  reader.exec("COMMIT");

  const walAfterPublish = () => bus.publish(order()).then(() => statSync(`${file}-wal`).size);
  await expect.poll(walAfterPublish).toBeLessThanOrEqual(16 * MEBIBYTE);
});
